/* Offers free PCIs under each carrier of the station form, whenever the typing pauses. */
$(() => {
  'use strict';
  const PAUSE_MS = 700;
  const WAITING = 'Free PCIs appear here once the position and this cell are filled in.';
  const form = document.getElementById('station');
  let timer;

  const fields = () => [...form.querySelectorAll('input[id$=":pci"]')];

  function lineOf(field) {
    const row = field.closest('.row');
    if (!row.nextElementSibling?.matches('.pci-hints')) {
      row.after(Object.assign(document.createElement('div'), {className: 'pci-hints'}));
    }
    return row.nextElementSibling;
  }

  function choice(field, pci) {
    const button = Object.assign(document.createElement('button'), {type: 'button', className: 'button secondary', textContent: pci});
    button.addEventListener('click', () => {
      field.value = pci;
      field.focus();
      askSoon();
    });
    return button;
  }

  function draw({suggestions = '[]', refusal}) {
    const byId = new Map(JSON.parse(suggestions).map(it => [`station:cell:${it.cell}:carrier:${it.carrier}:pci`, it.pcis]));
    for (const field of fields()) {
      const pcis = byId.get(field.id);
      const words = refusal ?? (!pcis ? WAITING : pcis.length ? 'Best free PCIs:' : 'No preferential PCI is free here.');
      const line = lineOf(field);
      // Redrawing the same answer would take the focus off a button.
      if (line.dataset.shown !== `${words} ${pcis}`) {
        line.dataset.shown = `${words} ${pcis}`;
        line.replaceChildren(words, ...(pcis ?? []).map(pci => choice(field, pci)));
      }
    }
  }

  function askSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => {
      // A save may be on its way, and must not be followed by a question about a page that has gone.
      if (!PrimeFaces.ajax.Queue.isEmpty()) {
        askSoon();
      } else {
        // Suggestions are a convenience: when they fail, saving reports what is wrong.
        suggestPcis().then(answer => draw(answer.jqXHR.pfArgs ?? {}), () => draw({refusal: 'Free PCIs cannot be shown just now.'}));
      }
    }, PAUSE_MS);
  }

  function start() {
    fields().forEach(lineOf);
    askSoon();
  }

  form.addEventListener('input', event => event.target.id !== 'station:name' && askSoon());
  form.addEventListener('click', event => event.target.closest('.map') && askSoon());
  $(document).on('pfAjaxComplete', start);
  addEventListener('beforeunload', () => clearTimeout(timer));
  start();
});
