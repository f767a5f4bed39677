/** An account's home page, where the fixed cost of a render shows. */
export const data = () => ({
  title: 'Your account',
  links: ['Shop', 'Orders', 'Inbox', 'Help'].map((label) => ({ label, url: `/${label.toLowerCase()}` })),
  user: { name: 'Sample Customer', email: 'customer@example.com', unread: 3 },
  year: 2025,
  company: 'Pots & Pans',
});
