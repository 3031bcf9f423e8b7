package lightwork.archive;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lightwork.host.Host;

/**
 * What an operation works on.
 *
 * @param archive the path of the archive
 * @param files the paths to store, or the names of the members to extract
 * @param merge whether an archive among the files stands for its members
 * @param noPaths whether names lose their folders
 */
public record ArchiveRequest(String archive, List<String> files, boolean merge, boolean noPaths) {
  String memberName(String path, Host host) {
    return noPaths ? path.substring(host.folderOf(path).length()) : path;
  }

  Set<String> memberNames(Host host) {
    Set<String> names = new TreeSet<>();
    for (String path : files) {
      names.add(memberName(path, host));
    }
    return names;
  }
}
