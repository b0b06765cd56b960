package paretocheck;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;

/** Runs an adapter's main with an empty System.in, before any static initialiser can take hold of the real one. */
public final class Launcher {
  public static void main(String[] arguments) throws Throwable {
    try {
      Class.forName("paretocheck.ParetoCheck").getDeclaredMethod("takeStreams").invoke(null);
    } catch (ClassNotFoundException | NoSuchMethodException byHand) {
      // It speaks the protocol in a way of its own, and needs its standard streams as they are.
    }
    Method main = Class.forName(arguments[0]).getMethod("main", String[].class);
    main.setAccessible(true);
    try {
      main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getCause();
    }
  }
}
