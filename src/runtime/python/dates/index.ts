// A JavaScript `Date` reaches these types with no import. What only an import can reach is in `modules/datetime`.
import './datetime.js';
import './js-members.js';
import './timedelta.js';
