/**
 * What runs in the browser. It reloads when the server's version is not the one that the page was made from, so it
 * also notices a restart, and a change from before it connected. A browser has six connections to a host, so a hidden
 * tab gives its own up.
 */
export const CLIENT = `(() => {
  if (window.__phmlReload) return;
  window.__phmlReload = true;
  const script = new URL(document.currentScript.src);
  let events;
  const connect = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(new URL('events', script));
    events.onmessage = ({ data }) => data === script.searchParams.get('version') || location.reload();
    events.onerror = () => {
      events.close();
      setTimeout(connect, 400);
    };
  };
  document.addEventListener('visibilitychange', connect);
  connect();
})();
`;
