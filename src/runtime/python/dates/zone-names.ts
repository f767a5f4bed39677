// Intl has the long names of zones, but not the abbreviations that the tz database, and so Python, gives them.

import { unsupported } from '../../failure.js';
import { isoOffset } from './text.js';
import { Timedelta } from './values.js';

/** By the long name, less its "Standard" and "Time". Zones that are not here go by their offset, as in `+03`. */
const ABBREVIATIONS = `Coordinated Universal=UTC,Greenwich Mean=GMT,Irish=IST,Western European=WET,
Western European Summer=WEST,Central European=CET,Central European Summer=CEST,Eastern European=EET,
Eastern European Summer=EEST,Moscow=MSK,Moscow Summer=MSD,West Africa=WAT,Central Africa=CAT,East Africa=EAT,
South Africa=SAST,Israel=IST,Israel Daylight=IDT,Pakistan=PKT,Pakistan Summer=PKST,India=IST,China=CST,
China Daylight=CDT,Taipei=CST,Taiwan=CST,Hong Kong=HKT,Hong Kong Summer=HKST,Philippine=PST,Japan=JST,Korean=KST,
Korean Daylight=KDT,Pyongyang=KST,Western Indonesia=WIB,Central Indonesia=WITA,Eastern Indonesia=WIT,
Australian Western=AWST,Australian Western Daylight=AWDT,Australian Central=ACST,Australian Central Daylight=ACDT,
Australian Eastern=AEST,Australian Eastern Daylight=AEDT,New Zealand=NZST,New Zealand Daylight=NZDT,Chamorro=ChST,
Samoa=SST,American Samoa=SST,Hawaii-Aleutian=HST,Hawaii-Aleutian Daylight=HDT,Alaska=AKST,Alaska Daylight=AKDT,
Pacific=PST,Pacific Daylight=PDT,Mountain=MST,Mountain Daylight=MDT,Yukon=MST,Mexican Pacific=MST,
Mexican Pacific Daylight=MDT,Northwest Mexico=PST,Northwest Mexico Daylight=PDT,Central=CST,Central Daylight=CDT,
Eastern=EST,Eastern Daylight=EDT,Cuba=CST,Cuba Daylight=CDT,Atlantic=AST,Atlantic Daylight=ADT,Newfoundland=NST,
Newfoundland Daylight=NDT`;

/** `timeZone` is undefined for the process's own. */
export function nameFormat(timeZone?: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long' });
}

/** Such as "Central European Summer Time". */
export function longName(format: Intl.DateTimeFormat, timestamp: number): string {
  if (timestamp < 0) throw unsupported('the name or the daylight saving of a time zone before 1970');
  return format.formatToParts(timestamp * 1000).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** These share a long name with a zone that has an abbreviation, but go by their offset. */
const UNNAMED = /\/(?:Apia|Casey|Colombo|Minsk|Troll)$/;
/** These keep London's time, but Intl has no name for their summer. */
const LIKE_LONDON = /\/(?:Guernsey|Isle_of_Man|Jersey|London)$/;

export function abbreviate(format: Intl.DateTimeFormat, timestamp: number, offset: number): string {
  const { timeZone } = format.resolvedOptions();
  const name = UNNAMED.test(timeZone) ? '' : longName(format, timestamp);
  if (offset === 3600 && LIKE_LONDON.test(timeZone)) return 'BST';
  const key = `${name.replace(/ Standard| Time/g, '')}=`;
  const entry = ABBREVIATIONS.split(/,\n?/).find((candidate) => candidate.startsWith(key));
  return entry?.slice(key.length) ?? isoOffset(Timedelta.ofSeconds(offset), '').replace(/^(...)00$/, '$1');
}
