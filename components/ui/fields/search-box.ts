import { css, html, nothing, type TemplateResult } from 'lit';
import { setProperties } from '../element/set-properties.js';
import { icon, iconButton, icons } from '../look/icon.js';

export const searchStyles = css`
  .toolbar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    padding: 10px 10px 4px;
  }
  .search {
    position: relative;
  }
  .search > .icon {
    position: absolute;
    left: 10px;
    color: var(--tl-dim);
    pointer-events: none;
  }
  .search > .icon-button {
    position: absolute;
    right: 1px;
  }
  .search input {
    width: 100%;
    height: var(--tl-row);
    padding: 0 var(--tl-button) 0 34px;
    appearance: none;
  }
  .search input:placeholder-shown {
    padding-right: 0;
    text-overflow: ellipsis;
  }
  .search ::-webkit-search-cancel-button {
    display: none;
  }
`;

/** A search box that takes the free width of a `.toolbar`. */
export function searchBox(name: string, text: string, changed: (text: string) => void): TemplateResult {
  const clear = (event: Event): void => {
    ((event.currentTarget as Element).previousElementSibling as HTMLElement).focus();
    changed('');
  };
  return html`<div class="search across grow">
    ${icon(icons.search)}
    <input
      type="search"
      class="well"
      aria-label=${name}
      placeholder=${name}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      ${setProperties({ value: text })}
      @input=${(event: Event) => changed((event.target as HTMLInputElement).value)}
    />
    ${text ? iconButton('Clear search', icons.close, clear) : nothing}
  </div>`;
}
