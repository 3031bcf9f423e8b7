package lightwork.conformance.feature;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.conformance.command.Subject;

/**
 * Makes the objects of one scenario at a time.
 *
 * <p>A class of step definitions has one constructor, and asks there for what it needs: the {@link
 * Subject}, a {@link lightwork.conformance.command.Scratch}, or any other class with one
 * constructor. A scenario has one object of each class. Those that are {@link AutoCloseable} are
 * closed when it ends.
 */
final class StepObjects implements ObjectFactory {
  private final Map<Class<?>, Object> objects = new HashMap<>();

  /** Gives the next scenario its subject. */
  void provide(Subject subject) {
    objects.put(Subject.class, subject);
  }

  @Override
  public boolean addClass(Class<?> glue) {
    return true;
  }

  @Override
  public void start() {}

  @Override
  public <T> T getInstance(Class<T> type) {
    Object object = objects.get(type);
    if (object == null) {
      object = create(type);
      objects.put(type, object);
    }
    return type.cast(object);
  }

  private Object create(Class<?> type) {
    Constructor<?>[] constructors = type.getDeclaredConstructors();
    if (constructors.length != 1) {
      throw new IllegalStateException(type.getName() + " must have exactly one constructor");
    }
    Constructor<?> constructor = constructors[0];
    constructor.setAccessible(true);
    try {
      return constructor.newInstance(
          Arrays.stream(constructor.getParameterTypes()).map(this::getInstance).toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make " + type.getName() + ": " + e.getCause(), e);
    }
  }

  @Override
  public void stop() {
    List<Object> ended = new ArrayList<>(objects.values());
    objects.clear();
    for (Object object : ended) {
      if (object instanceof AutoCloseable resource) {
        try {
          resource.close();
        } catch (Exception e) {
          throw new IllegalStateException("cannot clean up after the scenario: " + e, e);
        }
      }
    }
  }
}
