import html
#---
html.escape("<a href=\"x\">'&amp;"), html.escape("'\"<", quote=False)
#=> ('&lt;a href=&quot;x&quot;&gt;&#x27;&amp;amp;', '\'"&lt;')
html.escape(1)
#=> raises AttributeError: 'int' object has no attribute 'replace'
html.unescape("&copy; &copy &notit; &notin; &nope; &AMP &amp;lt; &NotEqualTilde; & &#; &Tab;")
#=> '© © ¬it; ∉ &nope; & &lt; ≂̸ & &#; \t'
html.unescape("&#65&#x1F600;&#X41;&#128;&#129;&#0;&#1;&#11;&#13;&#127;&#xD800;&#xFFFE;&#xFDD0;&#99999999999;&#1x")
#=> 'A😀A€\x81�\r��x'
