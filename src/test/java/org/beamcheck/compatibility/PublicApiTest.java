package org.beamcheck.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamcheck.input.Bundle;
import org.beamcheck.math.PublicApi;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  private static final Pattern PACKAGE =
      Pattern.compile("\\b(?:java|org)\\.(?:[a-z]+\\.)+(?=[A-Z])");
  private static final Pattern QUALIFIED_TYPE = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .importPath(Bundle.path("org")).stream()
              .filter(type -> type.isAnnotatedWith(PublicApi.class))
              .<Class<?>>map(JavaClass::reflect)
              .flatMap(PublicApiTest::withNested)
              .toList();

  @Test
  void everyTypeAndMemberIsPinned() throws IOException {
    Pinned.assertListed("api.txt", TYPES.stream().flatMap(PublicApiTest::lines));
  }

  @Test
  void signaturesUseOnlyTheJdkJunitAndThePublicApi() {
    List<String> own = TYPES.stream().map(Class::getName).toList();
    assertThat(
            TYPES.stream()
                .flatMap(PublicApiTest::signatures)
                .flatMap(signature -> QUALIFIED_TYPE.matcher(signature).results())
                .map(MatchResult::group)
                .distinct())
        .contains("org.junit.jupiter.api.DynamicTest")
        .filteredOn(name -> !name.startsWith("java.") && !name.startsWith("org.junit."))
        .isSubsetOf(own);
  }

  private static Stream<Class<?>> withNested(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.of(type.getDeclaredClasses())
            .filter(nested -> Modifier.isPublic(nested.getModifiers()))
            .flatMap(PublicApiTest::withNested));
  }

  /** The type's full name comes first, so the rest can do without packages. */
  private static Stream<String> lines(Class<?> type) {
    return signatures(type)
        .map(signature -> signature.replace(type.getName() + ".", ""))
        .map(signature -> type.getName() + ": " + PACKAGE.matcher(signature).replaceAll(""));
  }

  private static Stream<String> signatures(Class<?> type) {
    String kind =
        type.isEnum()
            ? "enum"
            : type.isRecord() ? "record" : Modifier.toString(type.getModifiers());
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(name -> !name.equals(Object.class.getName()))
            .map(name -> "extends " + name);
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
            .map(
                member ->
                    member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString());
    return Stream.of(Stream.of(type.isSealed() ? kind + ", sealed" : kind), parents, members)
        .flatMap(lines -> lines);
  }
}
