import { functions } from '../../python/model/define.js';
import { Tuple } from '../../python/model/tuple.js';
import { encodeQuery, groupByName, parseQuery } from './query.js';
import { quote, quoteFromBytes, quotePlus, unquote, unquotePlus, unquoteToBytes } from './quoting.js';
import {
  DefragResult,
  joinUrls,
  ParseResult,
  parseUrl,
  removeFragment,
  SplitResult,
  splitUrl,
  unparseUrl,
  unsplitUrl,
} from './urls.js';

const QUERY = 'qs, keep_blank_values?, strict_parsing?, encoding?, errors?, max_num_fields?, separator?';
type QueryArguments = Parameters<typeof parseQuery>;

export const members: Record<string, unknown> = {
  DefragResult,
  ParseResult,
  SplitResult,
  ...functions({
    'quote(string, safe?, encoding?, errors?)': quote,
    'quote_plus(string, safe?, encoding?, errors?)': quotePlus,
    'quote_from_bytes(bs, safe?)': quoteFromBytes,
    'unquote(string, encoding?, errors?)': unquote,
    'unquote_plus(string, encoding?, errors?)': unquotePlus,
    'unquote_to_bytes(string)': unquoteToBytes,
    'urlencode(query, doseq?, safe?, encoding?, errors?, quote_via?)': encodeQuery,
    [`parse_qs(${QUERY})`]: (...args: QueryArguments) => groupByName(parseQuery(...args)),
    [`parse_qsl(${QUERY})`]: (...args: QueryArguments) => parseQuery(...args).map((pair) => new Tuple(pair)),
    'urlsplit(url, scheme?, allow_fragments?)': splitUrl,
    'urlparse(url, scheme?, allow_fragments?)': parseUrl,
    'urlunsplit(components)': unsplitUrl,
    'urlunparse(components)': unparseUrl,
    'urljoin(base, url, allow_fragments?)': joinUrls,
    'urldefrag(url)': removeFragment,
  }),
};
