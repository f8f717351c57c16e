// Bundles the app's link writer and file decoder for the command, which is installed without any other package.
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/command",
    lib: { entry: "src/files/file-link.ts", formats: ["es"], fileName: "file-link" },
    minify: false,
    license: { fileName: "notices.md" },
  },
});
