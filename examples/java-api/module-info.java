/** Shows how a build tool uses Lightwork. */
module demo {
  requires lightwork;
}
