export const VIDEO_LIMITS = {
  /** All that one run of yt-dlp may fetch. */
  bytes: 300_000_000,
  minutes: 30,
  /** What yt-dlp may print about a video. */
  outputBytes: 50_000_000,
  captionMs: 120_000,
  downloadMs: 600_000,
  ffmpegMs: 300_000,
  frames: 5,
} as const;
