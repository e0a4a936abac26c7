export const STYLE = `
:root { color-scheme: light dark; --good: #1a7f4b; --bad: #c22d2d; --bits: #995a00; --line: #8884; }
@media (prefers-color-scheme: dark) { :root { --good: #56c98b; --bad: #ff8a80; --bits: #f0b24a; } }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 62rem; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; margin: 0; } h2 { font-size: 1.15rem; margin: 1.8rem 0 .5rem; } h3 { font-size: 1rem; margin: 1.2rem 0 .3rem; }
p, ul { margin: .5rem 0; } ul { padding-left: 1.2rem; } li { margin: .25rem 0; }
.verdict { border-left: 4px solid; padding: .5rem .8rem; background: #8881; font-weight: 600; }
.good { color: var(--good); } .bad { color: var(--bad); } .bits { color: var(--bits); } small { opacity: .8; }
nav { display: flex; flex-wrap: wrap; gap: .4rem; margin: .8rem 0; }
nav a { border: 1px solid var(--line); border-radius: 1rem; padding: .2rem .7rem; text-decoration: none; color: inherit; }
details { border-top: 1px solid var(--line); padding: .4rem 0; } details details { margin-left: .8rem; } summary { cursor: pointer; }
code, dd, pre { font: 13px/1.5 ui-monospace, monospace; } pre, dd { white-space: pre-wrap; }
dl { display: grid; grid-template-columns: 5rem minmax(0, 1fr); gap: .15rem .6rem; margin: .4rem 0; padding: .6rem; background: #8881; }
dt { font-size: 13px; opacity: .8; } dd { margin: 0; } dd.clause { font: inherit; } dd.rerun { user-select: all; }
table { border-collapse: collapse; width: 100%; margin: .5rem 0; font-size: 14px; }
th, td { text-align: left; vertical-align: top; padding: .25rem .5rem; border-bottom: 1px solid var(--line); }
td:last-child { text-align: right; white-space: nowrap; }
figure { margin: .6rem 0; } figcaption { font-size: 13px; }
.histogram { display: flex; align-items: end; gap: 3px; max-width: 34rem; font-size: 11px; text-align: center; }
.histogram div { flex: 1 1 0; white-space: nowrap; } .histogram i { display: block; background: var(--bits); border-bottom: 1px solid var(--line); }
.histogram div:first-child i { background: var(--good); } .histogram div:last-child i { background: var(--bad); }
@media (max-width: 34rem) { dl { grid-template-columns: minmax(0, 1fr); gap: 0; } dd { margin-bottom: .3rem; } details details { margin-left: .3rem; } }`;
