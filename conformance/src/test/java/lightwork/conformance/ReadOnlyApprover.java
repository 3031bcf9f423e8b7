package lightwork.conformance;

import lightwork.conformance.check.CheckResult;
import org.approvaltests.approvers.ApprovalApprover;
import org.approvaltests.core.ApprovalFailureReporter;
import org.approvaltests.core.VerifyResult;

/**
 * Gives Approval Tests the result of a check. Its own approver hands both files to a reporter,
 * which may copy ours over the approved one. This one tells no reporter of any file.
 */
record ReadOnlyApprover(CheckResult result) implements ApprovalApprover {
  @Override
  public VerifyResult approve() {
    return VerifyResult.from(result.status() == CheckResult.Status.PASSED);
  }

  @Override
  public VerifyResult reportFailure(ApprovalFailureReporter reporter) {
    return VerifyResult.FAILURE;
  }

  @Override
  public void cleanUpAfterSuccess(ApprovalFailureReporter reporter) {}

  @Override
  public void fail() {
    AssertionError failure = new AssertionError(result.describe());
    // The trace would be the same for every check, and longer than the difference.
    failure.setStackTrace(new StackTraceElement[0]);
    throw failure;
  }
}
