// What every page loads. Each part only improves a page that already works without it.
import './elements/concept-map.ts';
import './elements/contents.ts';
import './elements/copy-buttons.ts';
import './elements/exercise-filter.ts';
import './elements/print.ts';
import './elements/search-launcher.ts';
import './elements/sidebar.ts';
import './elements/theme-switch.ts';
import './elements/track-list.ts';
import './progress/elements.ts';
