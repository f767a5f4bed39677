import type { ServerResponse } from 'node:http';

export const POLICY_HEADERS = ['Content-Security-Policy', 'Content-Security-Policy-Report-Only'];

/** The first of these that a policy has is the one that governs a `<script>`. */
const DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'];
const IN_DIRECTIVE = /'nonce-([\w+/=-]+)'/i;
const IN_PAGE = /<script\s(?:[^<>]*\s)?nonce=["']?([\w+/=-]+)/i;

/** The nonce that lets a script run. A policy that is set later, or by a proxy, shows only in the page's own scripts. */
export function scriptNonce(response: ServerResponse, html: string): string | undefined {
  const policies = POLICY_HEADERS.flatMap((name) => String(response.getHeader(name) ?? '').split(','));
  return policies.map(nonceIn).find(Boolean) ?? IN_PAGE.exec(html)?.[1];
}

function nonceIn(policy: string): string | undefined {
  const directives = policy.split(';');
  const named = (name: string) => directives.find((text) => text.trim().split(/\s/, 1)[0]?.toLowerCase() === name);
  return IN_DIRECTIVE.exec(DIRECTIVES.map(named).find(Boolean) ?? '')?.[1];
}
