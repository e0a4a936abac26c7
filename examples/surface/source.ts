// The page that shows the example's own files. A browser would download a .ts file, not show it.

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

export function sourcePage(files: { name: string; text: string }[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<title>Source of the surface example</title>
<nav><a href="../index.html">qmath3d documentation</a> <a href="index.html">Live example</a></nav>
<h1>Source of the surface example</h1>
<p>These files are in <code>examples/surface/</code>. <code>npm run example</code> builds them.</p>
<nav>${files.map(({ name }) => `<a href="#${name}">${name}</a>`).join(" ")}</nav>
${files.map(({ name, text }) => `<h2 id="${name}">${name}</h2>\n<pre><code>${escaped(text)}</code></pre>`).join("\n")}
</html>
`;
}
