// Building blocks. Text only ever becomes text nodes, so a name or a record cannot turn into markup.

const SVG = new Set(['svg', 'rect', 'line', 'title']);

export function el(tag, attributes = {}, ...children) {
  const node = SVG.has(tag) ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(child => child != null && child !== false));
  return node;
}

/** Makes a node like another by changing only what differs, so that a refresh keeps focus, selection and scrolling. */
export function patch(node, wanted) {
  const children = [...wanted.childNodes];
  children.forEach((child, index) => {
    const old = node.childNodes[index];
    if (!old) {
      node.append(child);
    } else if (old.nodeName !== child.nodeName || (old.nodeType === Node.TEXT_NODE && old.data !== child.data)) {
      old.replaceWith(child);
    } else if (!old.isEqualNode(child)) {
      old.getAttributeNames().filter(name => !child.hasAttribute(name)).forEach(name => old.removeAttribute(name));
      child.getAttributeNames().forEach(name => old.setAttribute(name, child.getAttribute(name)));
      patch(old, child);
    }
  });
  while (node.childNodes.length > children.length) node.lastChild.remove();
}

export const query = values => new URLSearchParams(Object.entries(values).filter(([, value]) => value)).toString();
export const link = (place, ...text) => el('a', {href: '#' + query(place)}, ...text);
export const download = (what, values, text) => el('a', {href: `download/${what}?${query(values)}`}, text);

/** What the server has said instead of an answer. */
export class Refusal extends Error {}

export async function get(what, values = {}) {
  const response = await fetch(`api/${what}?${query(values)}`, {signal: AbortSignal.timeout(30000)});
  if (!response.ok) throw new Refusal(await response.text());
  return response.json();
}

export const number = value => value.toLocaleString('en', {maximumFractionDigits: value < 1 ? 3 : value < 10 ? 1 : 0});
export const faint = text => el('span', {class: 'faint'}, text);
export const badge = (tone, text) => el('span', {class: `badge ${tone}`}, text);
export const notice = (tone, ...text) => el('p', {class: `notice ${tone}`}, ...text);

/** Keeps right-to-left text from reordering what stands around it. */
export const isolated = text => el('bdi', {}, text);

export function count(value, tone) {
  return value > 0 ? el('span', {class: tone}, number(value)) : faint(value < 0 ? 'unknown' : '0');
}

export function time(instant) {
  const date = new Date(instant);
  return new Date(date - date.getTimezoneOffset() * 60000).toISOString().slice(0, 19).replace('T', ' ');
}

export function totals(...tiles) {
  return el('dl', {class: 'totals'}, tiles.map(([label, value, tone]) => el('div', {},
    el('dt', {}, label), el('dd', {class: value > 0 ? tone : null}, value < 0 ? '?' : number(value)))));
}

export const recordTiles = counts => [
  ['Read', counts.read], ['Delivered', counts.delivered], ['Filtered', counts.filtered],
  ['Rejected', counts.rejected, 'bad'], ['Repaired', counts.repaired]];

export function section(id, title, tools, ...content) {
  return el('section', {id}, el('div', {class: 'bar'}, el('h2', {}, title), tools), ...content);
}

/** A column is its heading, its class, and the function that gives a row's cell. */
export function table(columns, rows, ifEmpty) {
  if (rows.length === 0) return el('p', {class: 'faint'}, ifEmpty);
  return el('div', {class: 'scroll'}, el('table', {},
    el('thead', {}, el('tr', {}, columns.map(([heading, style]) => el('th', {class: style, scope: 'col'}, heading)))),
    el('tbody', {}, rows.map(row =>
      el('tr', {}, columns.map(([, style, cell]) => el('td', {class: style}, cell(row))))))));
}

/** Links that each set one key of the place; the first choice is the default. */
export function tabs(place, key, choices, alsoSet = {page: ''}) {
  return el('nav', {}, choices.map(([value, label]) => el('a', {
    href: '#' + query({...place, ...alsoSet, [key]: value}),
    'aria-current': (place[key] ?? choices[0][0]) === value ? 'true' : null,
  }, label)));
}

export function pager(place, page, more, label) {
  return (page > 1 || more) && el('nav', {class: 'pager'}, faint(label),
    page > 1 && link({...place, page: page - 1}, 'Previous'), more && link({...place, page: page + 1}, 'Next'));
}
