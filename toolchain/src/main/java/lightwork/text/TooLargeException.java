package lightwork.text;

/** An output would be larger than {@link Bytes#LIMIT}. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
