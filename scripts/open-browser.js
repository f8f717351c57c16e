import { spawn } from "node:child_process";

/**
 * Does nothing where there is no browser, so the caller prints the address too.
 *
 * @param {string} address
 */
export function openBrowser(address) {
  const [command, ...args] = opener(address);
  if (!command) return;
  // Detached, PowerShell gets no console and does nothing.
  spawn(command, args, { stdio: "ignore", detached: process.platform !== "win32" })
    .on("error", () => {})
    .unref();
}

/** @param {string} address */
function opener(address) {
  if (process.platform === "darwin") return ["open", address];
  // Explorer would cut a link at its first "=", and cmd at its first "&".
  if (process.platform === "win32" || process.env.WSL_DISTRO_NAME)
    return ["powershell.exe", "-NoProfile", "-Command", `Start-Process '${address.replaceAll("'", "''")}'`];
  return process.env.DISPLAY || process.env.WAYLAND_DISPLAY ? ["xdg-open", address] : [];
}
