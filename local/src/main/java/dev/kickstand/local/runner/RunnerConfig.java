package dev.kickstand.local.runner;

import dev.kickstand.emulator.template.Template;
import dev.kickstand.handler.App;
import java.time.Clock;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * What a runner is made from.
 *
 * @param settings the operator's settings, which go into the stack's secret as on AWS
 * @param generatedSecrets gives a generated secret's value by its logical id
 * @param output takes a function's name and a line that it logged
 */
public record RunnerConfig(
    String stackName,
    Template template,
    App app,
    Map<String, String> settings,
    UnaryOperator<String> generatedSecrets,
    Clock clock,
    BiConsumer<String, String> output) {}
