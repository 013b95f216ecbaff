/** For each language with rules of ours: its file, and a source with a line for each rule. `´` stands for a backtick and `§` for a dollar sign. */
const source = (strings) => strings.raw[0].slice(1).replaceAll('´', '`').replaceAll('§', '$');

module.exports = {
  csharp: [
    'clike',
    source`
// it's
/* "a */ int
var a = """b " c""" + 1;
var d = @"e\" + @§"
"" f" + 1;
var f = §"g{h + "i"}" + 1;
var j = "k\"//" + 'l' + '"';
#region it's`,
  ],
  kotlin: [
    'clike',
    source`
/* a /* b */ " */ val
val a = """b §{c} " """ + 1
val d = "e §{f("g")}" + '"' + 1
fun ´it's 1´() = 1`,
  ],
  scala: [
    'clike',
    source`
val a = """b\""" + 1
val c = s"d §{e("f")}" + "§{g}" + 1
val h = '"' + 'sym + 1`,
  ],
  dart: [
    'clike',
    source`
var a = r'b\' + r'''
' b''' + 1;
var c = '''d §{e} ' ''' + 1;
var f = "g §{h("i")}" + 'j §{k('l')}' + 1;`,
  ],
  graphql: [
    'graphql',
    source`
# a
"Describes it"
query A(§type: B = """c " d""", e: "f") @skip(if: true) { g(n: -1.5) }`,
  ],
  hcl: [
    'hcl',
    source`
// a
/* b */
# c
resource "bucket" "logs" {
  text = <<-END
    it's "d
  END
  name = "e §{f("g")}"
  list = [for h in i : 1.5 if true]
}`,
  ],
  ini: [
    'ini',
    source`
; a
[section]
export key = "b # c"
on = true`,
  ],
  dotenv: [
    'ini',
    source`
A="b
c"
D='e
f'
G=1`,
  ],
  markdown: [
    'markdown',
    source`
<!-- a -->
´´´
# b
´´´
# c
- ´d´ **e** [f](g) \´h´`,
  ],
  php: [
    'php',
    source`
<p>it's</p><?php
<?php # it's
§a = <<<END
it's
END;
echo 'b', §if->class, 1.5, true, (int) §c;`,
  ],
  powershell: [
    'powershell',
    source`
<# it's
#> # it's
§a = @'
it's
'@
§b = 'c''d' + "e §(f "g")" + ´' + 1`,
  ],
  protobuf: [
    'protobuf',
    source`
option a = "b\"c" + 'd\'e';
oneof f { bool g = true; }`,
  ],
  r: [
    'r',
    source`
a <- r"(b " c)" + 1
d <- "e\n" + 1`,
  ],
  ruby: [
    'ruby',
    source`
=begin
'it
=end
a = <<~END
  it's
  END
b = §' + ?" + 1 # it's
c = 'd\'' + "e #{f("g")}"
h = /'/i
when /'/ then %w(it's) + %q|'| + 1
i = %w[
  it's
] + %w(
  it's
) + %w{
  it's
} + 1
j = /
  it's
/x
k = l % m / n << o + (p ? 1 : 2) + 3 / 4`,
  ],
  rust: [
    'rust',
    source`
let a = r#"b " c"# + 1;
let d = c"e
f" + '"' + '\u{e9}';
#[test] fn g<'h>() { i!(1) }`,
  ],
  shell: [
    'shell',
    source`
echo a#b # it's
echo \' §((1 << 2)) <<< c
cat <<END
it's
END
echo §'d\'e' 'f\' "g §(h "i")"
echo §{#j} §? § 1
case k in`,
  ],
  dockerfile: [
    'shell',
    source`
FROM a AS b
RUN echo it's
RUN echo "c
RUN echo §'d
ENV e 1`,
  ],
  makefile: [
    'shell',
    source`
include a
B := §(C) it's 1
all: d
	echo §@`,
  ],
  sql: [
    'sql',
    source`
-- it's
/* it's */
SELECT e'a\\', 'b\', "c'\", ´d'´, 1;
SELECT §§it's§§, 1;
DO §§ SELECT 1; §§;`,
  ],
  mysql: [
    'sql',
    source`
--it's
SELECT "a\", 1, 'a''b
c\'', 1`,
  ],
  swift: [
    'swift',
    source`
let a = #"""
  b """ c
  """# + #"d " e"# + 1
let f = """
  g \(h("i"))
  """ + "j \(k("l"))" + 1`,
  ],
  toml: [
    'toml',
    source`
# it's
[a.b]
c = { "d" = '''e ' f''', g = """h " i""" }
j = ['k\', "l\"", 1979-05-27, true]`,
  ],
  yaml: [
    'yaml',
    source`
# a
  b c: "d\"" # e
f: { g: 'h''i', j: [1, no] }
k: true`,
  ],
};
