// Narrows the records to the chosen bars and the search text. The page is complete without it.
const filter = document.getElementById('filter');
if (filter) {
  const search = filter.querySelector('input');
  const bars = [...document.querySelectorAll('.bar')];
  const records = [...document.querySelectorAll('article')].map(article => ({
    article,
    text: article.textContent.toLowerCase(),
    findings: [...article.querySelectorAll('li')],
  }));
  let chosen = {};

  const show = () => {
    const text = search.value.toLowerCase();
    const fits = finding => Object.entries(chosen).every(([key, value]) => finding.dataset[key] === value);
    for (const record of records) {
      record.findings.forEach(finding => { finding.hidden = !fits(finding); });
      record.article.hidden = !record.findings.some(fits) || !record.text.includes(text);
    }
    for (const bar of bars) {
      bar.setAttribute('aria-pressed', Object.entries(bar.dataset).some(([key, value]) => chosen[key] === value));
    }
    const count = records.filter(record => !record.article.hidden).length;
    const choice = Object.values(chosen).join(' in ') || 'choose a bar above to narrow them';
    filter.querySelector('span').textContent = `${count} of ${records.length}: ${choice}`;
  };

  for (const bar of bars) {
    bar.addEventListener('click', () => {
      const [key, value] = Object.entries(bar.dataset)[0];
      if (chosen[key] === value) {
        delete chosen[key];
      } else {
        chosen[key] = value;
      }
      show();
    });
  }
  search.addEventListener('input', show);
  filter.querySelector('button').addEventListener('click', () => {
    chosen = {};
    search.value = '';
    show();
  });
  filter.hidden = false;
  show();
}
