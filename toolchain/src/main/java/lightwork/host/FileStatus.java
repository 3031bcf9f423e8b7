package lightwork.host;

/**
 * What the system knows of a file.
 *
 * @param identity a text that all names of the file share, and no other file has
 * @param modified the time of the last change, in the system's own unit
 * @param mode the permissions; like the owner and group, 0 where the system has none
 */
record FileStatus(
    Type type, String identity, long size, long modified, int mode, int owner, int group) {
  enum Type {
    REGULAR,
    DIRECTORY,
    LINK,

    /** A pipe, a socket or a device. */
    STREAM
  }

  boolean isRegular() {
    return type == Type.REGULAR;
  }
}
