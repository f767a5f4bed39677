const PROSE = `I've wrapped the <input> in a <label>, as the "Forms & controls" guide says, but it doesn't get the focus when the list has more than one page. The same markup works in a plain file, so I suspect the script. `;
const CODE = `<label class="field" for="size">
  <input id="size" type="number" value="4" onchange="resize('list', this.value)">
</label>
<script>
  if (page > 1 && page < last) pager.innerHTML = '<a href="?page=2&size=4">Next</a>';
</script>
`;

/** A thread about HTML on a forum: long prose and code, both full of characters to escape. */
export const data = (rows = 20) => ({
  title: 'Why is my <input> ignored?',
  posts: Array.from({ length: rows }, (_, index) => ({
    id: index + 1,
    subject: `Re: "focus" & <label>, attempt ${index + 1}`,
    body: PROSE.repeat(3 + (index % 5)),
    code: CODE.repeat(2 + (index % 4)),
  })),
});
