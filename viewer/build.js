// Bundles the viewer into the jar's resources; with --check, fails if what is there is stale.
import { readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const outdir = join(here, "../src/main/resources/dev/fairseam/report/html");
const licence = await readFile(join(here, "node_modules/three/LICENSE"), "utf8");
const generated = "Generated from viewer/ by `npm run build`.";

const { outputFiles } = await build({
  absWorkingDir: here,
  entryPoints: [
    { in: "src/main.js", out: "viewer" },
    { in: "src/page.css", out: "page" },
  ],
  outdir,
  bundle: true,
  minify: true,
  target: "es2022",
  legalComments: "none",
  // Every report carries a copy of three.js, so every report carries its notice.
  banner: {
    js: `/* ${generated} Includes three.js:\n\n${licence}*/`,
    css: `/* ${generated} */`,
  },
  write: false,
});

for (const { path, text } of outputFiles) {
  if (/<\/(script|style)|<!--/i.test(text)) {
    throw new Error(`${basename(path)} holds text that would end its element in the page`);
  }
  if (!process.argv.includes("--check")) {
    await writeFile(path, text);
  } else if (text !== (await readFile(path, "utf8"))) {
    console.error(`${basename(path)} is stale: run \`npm run build\` in viewer/ and commit it`);
    process.exitCode = 1;
  }
}
