import { GaloisError } from "@galoisjs/polys";

/** Redis could not be reached, or refused the work. */
export class ClusterError extends GaloisError {
  override name = "ClusterError";
}

/** One job failed: its handler threw, or every worker that took it died. Others may still succeed. */
export class JobFailedError extends ClusterError {
  override name = "JobFailedError";
}
