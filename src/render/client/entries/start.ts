// Runs before the page is drawn, so that nothing flashes or moves.
import { followMovedAnchors } from '../moved-anchors.js';
import { restoreTheme } from '../theme.js';

document.documentElement.classList.add('scripted');
restoreTheme();
followMovedAnchors();
