/* Says that slow work has begun, and refuses a file that is too large before it is sent. */
(() => {
  'use strict';

  const input = document.querySelector('input[data-most-bytes]');
  input?.addEventListener('change', () => {
    const most = Number(input.dataset.mostBytes);
    if (input.files[0]?.size > most) {
      input.value = '';
      input.setAttribute('aria-invalid', 'true');
      const error = Object.assign(document.createElement('span'), {
        className: 'error',
        textContent: `The file is larger than the limit of ${most / 2 ** 20} MB. Split it into several.`,
      });
      error.setAttribute('role', 'alert');
      document.getElementById(`${input.id}-help`).replaceChildren(error);
    }
  });

  document.addEventListener('click', event => {
    const button = event.target.closest('[data-working]');
    if (button) {
      button.parentElement.querySelector('.working-note').textContent = button.dataset.working;
    }
  }, true);

  const unfold = () => document.querySelectorAll('details[data-open="true"]').forEach(details => { details.open = true; });
  unfold();
  $(document)
    .on('pfAjaxUpdated', unfold)
    .on('pfAjaxError', () => document.querySelectorAll('.working-note').forEach(note => note.replaceChildren()));
})();
