// Makes the content of cards. The main script loads this one for the first card that it shows.
import { cardContent } from '../card-content.js';
import { handOver } from '../site-files.js';

handOver(cardContent);
