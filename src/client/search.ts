import type { Place } from '../site/search-list.ts';
import { matchPlaces } from './match-places.ts';
import { element, fetchJson, part, t } from './page.ts';

/** A combobox over all regions. Their list is fetched when it is first needed. */
export function enableSearch(search: HTMLElement, choose: (place: Place) => void): void {
  const input = part<HTMLInputElement>(search, 'input');
  const list = part(search, 'ul');
  const status = part(search, '[role=status]');
  let matches: Place[] = [];
  let active = 0;

  function show(places: Place[], index = 0): void {
    [matches, active] = [places, index];
    const options = matches.map((place, position) =>
      element(
        'li',
        {
          id: `${list.id}-${position}`,
          role: 'option',
          ariaSelected: String(position === active),
          onclick: () => pick(place),
        },
        `${place.name} `,
        element('span', { className: 'note' }, place.detail),
      ),
    );
    list.replaceChildren(...options);
    list.hidden = matches.length === 0;
    status.textContent = '';
    input.ariaExpanded = String(matches.length > 0);
    if (options[active]) input.setAttribute('aria-activedescendant', options[active].id);
    else input.removeAttribute('aria-activedescendant');
  }

  function pick(place: Place): void {
    input.value = '';
    show([]);
    choose(place);
  }

  async function update(): Promise<void> {
    const places = await fetchJson<Place[]>(search.dataset.places ?? '').catch(() => null);
    if (document.activeElement !== input) return;
    show(matchPlaces(places ?? [], input.value));
    if (matches.length === 0 && input.value.trim()) status.textContent = t(places ? 'noMatch' : 'failed');
  }

  input.oninput = input.onfocus = update;
  input.onblur = () => show([]);
  // Keeps the focus in the field, or the list would close before the click.
  list.onmousedown = (event) => event.preventDefault();
  input.onkeydown = async (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && matches.length > 0) {
      event.preventDefault();
      show(matches, (active + step + matches.length) % matches.length);
    } else if (event.key === 'Enter') {
      if (matches.length === 0) await update();
      if (matches[active]) pick(matches[active]);
    } else if (event.key === 'Escape') {
      show([]);
    }
  };
  search.classList.add('ready');
}
