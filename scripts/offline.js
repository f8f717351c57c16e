import { VitePWA } from "vite-plugin-pwa";

/** The Vite plugins that write the web app manifest, and the service worker with its list of every built file. */
export function offline() {
  return VitePWA({
    strategies: "injectManifest",
    srcDir: "src/offline/service-worker",
    filename: "sw.ts",
    // The page registers it, once the first picture is there.
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      rollupFormat: "iife",
      globPatterns: ["**/*"],
      // The plugin lists the manifest itself.
      globIgnores: ["manifest.webmanifest"],
      // Monaco's TypeScript worker alone has 7 MB.
      maximumFileSizeToCacheInBytes: 30e6,
    },
    manifest: {
      name: "Bucketscope",
      short_name: "Bucketscope",
      theme_color: "#1f63e0",
      icons: [
        { src: "icon-192.png", sizes: "192x192", type: "image/png" },
        { src: "icon-512.png", sizes: "512x512", type: "image/png" },
        { src: "icon-maskable.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
      ],
    },
  });
}
