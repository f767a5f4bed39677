import { MAX_YEAR, MIN_YEAR } from '../../python/dates/calendar.js';
import { tzinfoType } from '../../python/dates/offsets.js';
import { timezoneType, UTC } from '../../python/dates/timezone.js';
import { timedeltaType, timeType } from '../../python/dates/values.js';
import { dateType, datetimeType } from '../../python/model/types.js';
import './constructors.js';

export const members: Record<string, unknown> = {
  MAXYEAR: MAX_YEAR,
  MINYEAR: MIN_YEAR,
  UTC,
  date: dateType,
  datetime: datetimeType,
  time: timeType,
  timedelta: timedeltaType,
  timezone: timezoneType,
  tzinfo: tzinfoType,
};
