/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > csharp 1`] = `
{dim // it's}
{dim /* "a */} {cyan int}
{blueBright var} a = {green """b " c"""} + {redBright 1};
{blueBright var} d = {green @"e\\"} + {green @$"}
{green "" f"} + {redBright 1};
{blueBright var} f = {green $"g\\{}h + {green "i"\\}"} + {redBright 1};
{blueBright var} j = {green "k\\"//"} + {green 'l'} + {green '"'};
{blueBright #region it's}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > dart 1`] = `
{magenta var} a = {green r'b\\'} + {green r'''}
{green ' b'''} + {redBright 1};
{magenta var} c = {green '''d $\\{}e{green \\} ' '''} + {redBright 1};
{magenta var} f = {green "g $\\{}{magenta h}({green "i"}){green \\}"} + {green 'j $\\{}{magenta k}({green 'l'}){green \\}'} + {redBright 1};
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > dockerfile 1`] = `
{blueBright FROM} a {blueBright AS} b
{blueBright RUN} {magenta echo} it{green 's}
{blueBright RUN} {magenta echo} {green "c}
{blueBright RUN} {magenta echo} {green $'d}
{blueBright ENV} e {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > dotenv 1`] = `
{blueBright.bold A}={green "b}
{green c"}
{blueBright.bold D}={green 'e}
{green f'}
{blueBright.bold G}={redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > graphql 1`] = `
{dim # a}
{dim "Describes it"}
{blueBright query} {magenta A}($type: B = {green """c " d"""}, {blueBright.bold e}: {green "f"}) {blueBright @skip}({blueBright.bold if}: {redBright true}) \\{ {magenta g}({blueBright.bold n}: {redBright -1.5}) \\}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > hcl 1`] = `
{dim // a}
{dim /* b */}
{dim # c}
{blueBright resource} {cyan "bucket" "logs"} \\{
  {blueBright.bold text} = {green <<-END}
    {green it's "d}
  {green END}
  {blueBright.bold name} = {green "e $\\{}{magenta f}({green "g"}){green \\}"}
  {blueBright.bold list} = [{blueBright for} h {blueBright in} i : {redBright 1.5} {blueBright if} {redBright true}]
\\}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > ini 1`] = `
{dim ; a}
{cyan [section]}
{blueBright export} {blueBright.bold key} = {green "b # c"}
{blueBright.bold on} = {redBright true}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > kotlin 1`] = `
{dim /* a /* b */ " */} {blueBright val}
{blueBright val} a = {green """b $\\{}c{green \\} " """} + {redBright 1}
{blueBright val} d = {green "e $\\{}{magenta f}({green "g"}){green \\}"} + {green '"'} + {redBright 1}
{blueBright fun} {magenta \`it's 1\`}() = {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > makefile 1`] = `
{blueBright include} a
{blueBright.bold B} := {blueBright.bold $(C)} it's {redBright 1}
{magenta all}: d
        {magenta echo} {blueBright.bold $@}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > markdown 1`] = `
{dim <!-- a -->}
{magenta \`\`\`}
{magenta # b}
{magenta \`\`\`}
{bold # c}
{blueBright -} {magenta \`d\`} {bold **e**} [{blueBright.bold f}]({cyan g}) \\\`h\`
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > mysql 1`] = `
{dim --it's}
{blueBright SELECT} {green "a\\"}, {redBright 1}, {green 'a''b}
{green c\\''}, {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > php 1`] = `
<p>it's</p><?php
{blueBright <?php} {dim # it's}
$a = {green <<<END}
{green it's}
{green END};
{blueBright echo} {green 'b'}, $if->class, {redBright 1.5}, {redBright true}, ({cyan int}) $c;
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > powershell 1`] = `
{dim <# it's}
{dim #> # it's}
$a = {green @'}
{green it's}
{green '@}
$b = {green 'c''d'} + {green "e $(}f {green "g")"} + \`' + {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > protobuf 1`] = `
{blueBright option} a = {green "b\\"c"} + {green 'd\\'e'};
{blueBright oneof} f \\{ {blueBright bool} g = {redBright true}; \\}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > r 1`] = `
a <- {green r"(b " c)"} + {redBright 1}
d <- {green "e\\n"} + {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > ruby 1`] = `
{dim =begin}
{dim 'it}
{dim =end}
a = {green <<~END}
  {green it's}
  {green END}
b = {redBright $'} + {redBright ?"} + {redBright 1} {dim # it's}
c = {green 'd\\''} + {green "e #\\{}{magenta f}({green "g"}){green \\}"}
h = {green /'/i}
{blueBright when} {green /'/} {blueBright then} {green %w(it's)} + {green %q|'|} + {redBright 1}
i = {green %w[}
  {green it's}
{green ]} + {green %w(}
  {green it's}
{green )} + {green %w\\{}
  {green it's}
{green \\}} + {redBright 1}
j = {green /}
  {green it's}
{green /x}
k = l % m / n << o + (p ? {redBright 1} : {redBright 2}) + {redBright 3} / {redBright 4}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > rust 1`] = `
{blueBright let} a = {green r#"b " c"#} + {redBright 1};
{blueBright let} d = {green c"e}
{green f"} + {green '"'} + {green '\\u\\{e9\\}'};
{blueBright #}[test] {blueBright fn} g<{blueBright 'h}>() \\{ {magenta i!}({redBright 1}) \\}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > scala 1`] = `
{blueBright val} a = {green """b\\"""} + {redBright 1}
{blueBright val} c = {green s"d $\\{}{magenta e}({green "f"}){green \\}"} + {green "$\\{g\\}"} + {redBright 1}
{blueBright val} h = {green '"'} + 'sym + {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > shell 1`] = `
{magenta echo} a#b {dim # it's}
{magenta echo} \\' $((1 << 2)) <<< c
{magenta cat} {green <<END}
{green it's}
{green END}
{magenta echo} {green $'d\\'e' 'f\\' "g $(}h {green "i")"}
{magenta echo} {blueBright.bold $\\{#j\\} $?} $ {redBright 1}
{blueBright case} k {blueBright in}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > sql 1`] = `
{dim -- it's}
{dim /* it's */}
{blueBright SELECT} {green e'a\\\\'}, {green 'b\\'}, {green "c'\\"}, {green \`d'\`}, {redBright 1};
{blueBright SELECT} {green $$it's$$}, {redBright 1};
DO $$ {blueBright SELECT} {redBright 1}; $$;
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > swift 1`] = `
{blueBright let} a = {green #"""}
  {green b """ c}
  {green """#} + {green #"d " e"#} + {redBright 1}
{blueBright let} f = {green """}
  {green g \\(}{magenta h}({green "i"}){green )}
  {green """} + {green "j \\(}{magenta k}({green "l"}){green )"} + {redBright 1}
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > toml 1`] = `
{dim # it's}
{cyan [a.b]}
{blueBright.bold c} = \\{ {blueBright.bold "d"} = {green '''e ' f'''}, {blueBright.bold g} = {green """h " i"""} \\}
{blueBright.bold j} = [{green 'k\\'}, {green "l\\""}, {redBright 1979-05-27}, {redBright true}]
`

exports[`test/core/highlight/rules.test.js > TAP > the samples look as they should > yaml 1`] = `
{dim # a}
  {blueBright.bold b c}: {green "d\\""} {dim # e}
{blueBright.bold f}: \\{ {blueBright.bold g}: {green 'h''i'}, {blueBright.bold j}: [{redBright 1}, {redBright no}] \\}
{blueBright.bold k}: {redBright true}
`
