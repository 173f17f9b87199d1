// Shows the place that the address names after its #, and keeps it fresh.
import {destination, file, rejects} from './details.js';
import {badge, el, get, notice, patch, query, Refusal} from './dom.js';
import {overview} from './overview.js';

const REFRESH_MILLIS = 2000;
const VIEWS = new Map([['file', file], ['destination', destination], ['rejects', rejects]]);
const UNCHANGING = new Set([file, rejects]);

const here = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const fill = (selector, ...content) => patch(document.querySelector(selector), el('div', {}, ...content));

let turn = 0;
let timer;
let shown;

async function content(view, place, status) {
  try {
    return await view(place, status);
  } catch (failure) {
    if (failure instanceof Refusal) return [notice('bad', failure.message)];
    throw failure;
  }
}

async function refresh() {
  const mine = ++turn;
  clearTimeout(timer);
  const place = here();
  const view = VIEWS.get(place.view) ?? overview;
  try {
    const status = await get('status');
    const fresh = UNCHANGING.has(view) && shown && query(shown) === query(place);
    const nodes = fresh ? null : await content(view, place, status);
    if (mine !== turn) return;
    if (shown && (shown.view !== place.view || shown.name !== place.name)) {
      fill('main');
      scrollTo(0, 0);
    }
    if (nodes) fill('main', nodes);
    shown = place;
    showHealth(status);
  } catch (failure) {
    if (mine !== turn) return;
    showSilence(failure);
  }
  // A hidden tab asks for nothing.
  timer = setTimeout(() => document.hidden || refresh(), REFRESH_MILLIS);
}

function showHealth({troubles, broker}) {
  document.body.classList.remove('stale');
  document.title = troubles.length > 0 ? 'Held up · MARC gateway' : 'MARC gateway';
  fill('#health', troubles.length > 0 ? badge('bad', 'Held up') : badge('good', 'Running'));
  fill('#troubles', troubles.map(trouble => notice('bad', trouble)));
  fill('#about', `${broker.embedded ? 'Embedded broker' : 'Broker'} at ${broker.address}`);
}

function showSilence(failure) {
  document.body.classList.add('stale');
  fill('#health', badge('warn', 'No answer'));
  fill('#troubles', notice('warn', failure instanceof Refusal
    ? failure.message : 'The gateway does not answer. This page keeps trying; what it shows may be out of date.'));
}

addEventListener('hashchange', () => {
  const box = document.getElementById('find');
  if (box) box.value = here().find ?? '';
  refresh();
});
document.addEventListener('visibilitychange', () => document.hidden || refresh());
document.addEventListener('input', event => {
  history.replaceState(null, '', '#' + query({...here(), find: event.target.value, page: ''}));
  refresh();
});
refresh();
