export { type Client, connect } from "./client.js";
export { ClusterError, JobFailedError } from "./errors.js";
export type { QueueOptions } from "./redis.js";
export { type ServeOptions, type Server, serve } from "./server.js";
