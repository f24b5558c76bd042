/* The server cuts off an oversized upload without a page, so the limit is explained before anything is sent. */
(() => {
  'use strict';

  const MOST_BYTES = 60e6;
  const input = document.getElementById('files');
  const tooLarge = () => [...input.files].reduce((sum, file) => sum + file.size, 0) > MOST_BYTES;

  input.addEventListener('change', () => {
    document.querySelector('#files-help .error').textContent =
      tooLarge() ? 'These files come to more than 60 MB. Send them a few at a time.' : '';
    input.setAttribute('aria-invalid', tooLarge());
  });
  input.form.addEventListener('submit', event => {
    if (tooLarge()) {
      event.preventDefault();
      input.focus();
    }
  });
})();
