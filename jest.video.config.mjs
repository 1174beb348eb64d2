import base from "./jest.config.mjs";

// These need yt-dlp and ffmpeg.
export default { ...base, roots: ["<rootDir>/test/video"], testPathIgnorePatterns: [], testTimeout: 180_000 };
