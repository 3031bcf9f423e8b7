package lightwork.diag;

/**
 * Limits the search for near names in one run. Each search takes time by the square of the name's
 * length, and when many names are missing the cause is no typo.
 */
public final class SuggestionBudget {
  private static final int LEAST_COST = 200;

  private long left = 10 * LEAST_COST;

  /** Whether to look for names near this one. */
  public boolean allows(String name) {
    boolean allowed = left > 0;
    left -= Math.max(LEAST_COST, (long) name.length() * name.length());
    return allowed;
  }
}
