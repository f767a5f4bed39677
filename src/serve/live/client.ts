import { NOTICE } from '../notice.js';

/**
 * What runs in the browser. It reloads when the server's version is not the one that the page was made from, so it
 * also notices a restart, and a change from before it connected.
 *
 * A browser has six connections to a host, so the frames and windows of one version share one. Whichever holds it keeps
 * saying so, with a rank that settles a tie, and the others connect when it falls silent. Web Locks would be shorter,
 * but a page that is opened over the LAN has none.
 */
export const CLIENT = `(() => {
  if (window.__phmlReload) return;
  window.__phmlReload = true;
  const script = new URL(document.currentScript.src);
  const address = new URL('events', script).href;
  const others = new BroadcastChannel(script.href);
  const rank = Math.random();
  let events;
  // A sandboxed frame may not read the events, and each try would hold a connection for seconds.
  let quietUntil = window.origin === script.origin ? 0 : Infinity;
  const isOpen = () => events?.readyState === EventSource.OPEN;
  const hangUp = () => {
    events?.close();
    events = undefined;
  };
  const connect = () => {
    events = new EventSource(address);
    events.onerror = hangUp;
    events.onmessage = ({ data }) => {
      const isStale = data !== script.searchParams.get('version');
      others.postMessage({ rank, isStale });
      if (isStale) location.reload();
    };
  };
  const tick = () => {
    if (document.hidden) hangUp();
    else if (isOpen()) others.postMessage({ rank });
    else if (!events && performance.now() >= quietUntil) connect();
  };
  others.onmessage = ({ data }) => {
    if (document.hidden) return;
    if (data.isStale) location.reload();
    else if (!isOpen() || data.rank > rank) {
      hangUp();
      quietUntil = performance.now() + 1000;
    }
  };
  document.addEventListener('securitypolicyviolation', ({ blockedURI, disposition }) => {
    if (blockedURI === address && disposition === 'enforce') quietUntil = Infinity;
  });
  document.addEventListener('visibilitychange', tick);
  setInterval(tick, 400);
  tick();

  // A policy may block a style attribute, but not a style that a script sets.
  const restyle = () => {
    for (const part of document.querySelectorAll('[${NOTICE}], [${NOTICE}] [style]'))
      part.style.cssText = part.getAttribute('style');
  };
  document.addEventListener('DOMContentLoaded', restyle);
  restyle();
})();
`;
