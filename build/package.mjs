// Builds this system's installers into release/. Arguments go to electron-builder.
import { runTool, setUp } from "./setup.mjs";

setUp();
const settings = ["--config", "build/electron-builder.mjs", "--publish", "never"];
runTool("electron-builder/cli.js", [...settings, ...process.argv.slice(2)]);
