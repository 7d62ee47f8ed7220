#include <array>

#include <QCoreApplication>
#include <QTranslator>

#include <gtest/gtest.h>

#include "protocols/base/signal.h"
#include "protocols/base/text.h"

namespace servodesk::test {
namespace {

TEST(Text, FormatsNumbers) {
    EXPECT_EQ(formatNumber(0.1), "0.1");
    EXPECT_EQ(formatNumber(0.1 + 0.2), "0.30000000000000004");
    EXPECT_EQ(formatNumber(-0.0), "0");
    EXPECT_EQ(formatNumber(1e6), "1000000");
    EXPECT_EQ(formatNumber(-2.5e-9), "-2.5e-09");
    EXPECT_EQ(formatRounded(1499.996, 2), "1500");
    EXPECT_EQ(formatRounded(-0.004, 2), "0");
    EXPECT_EQ(formatRounded(3.14159, 3), "3.142");
    EXPECT_EQ(formatHex(0x1A6, 4), "0x01A6");
    EXPECT_EQ(formatHex(0x200004, 4), "0x200004");
    EXPECT_EQ(formatBytes(std::array<std::uint8_t, 3>{0x2B, 0xD1, 0x06}), "2B D1 06");
}

TEST(Text, CutsAndJoins) {
    EXPECT_EQ(trimmed(" \ta b\r\n"), "a b");
    EXPECT_EQ(trimmed("  "), "");
    EXPECT_EQ(lowered("Kp_Ž"), "kp_Ž");
    EXPECT_EQ(replaced("a--b--", "--", "---"), "a---b---");
    EXPECT_EQ(split(",a,", ','), (std::vector<std::string>{"", "a", ""}));
    EXPECT_EQ(join({"", "a", "b"}, "; "), "; a; b");
}

TEST(Text, FillsArgumentsInOnePass) {
    EXPECT_EQ(Text::tr("%2, %1, %3 %").arg("%2", 7, 0.5), "7, %2, 0.5 %");
    EXPECT_EQ(Text::tr("%1 %2 %0").arg(Text::tr("one")), "one %2 %0");
}

// These are the contexts under which translations/extract.py files the strings.
TEST(Text, AsksInTheContextsOfTheTemplate) {
    struct ContextEcho : QTranslator {
        bool isEmpty() const override { return false; }
        QString translate(const char* context, const char* source, const char* /*comment*/,
                          int /*count*/) const override {
            return QString(context) + u':' + source;
        }
    };
    ContextEcho translator;
    QCoreApplication::installTranslator(&translator);
    EXPECT_EQ(Text::tr("Port %1").arg(2), "Text:Port 2");
    EXPECT_EQ(Text::fromData("Speed"), "data:Speed");
}

TEST(Signal, AHandlerLivesAsLongAsItsSubscription) {
    Signal<int> signal;
    int sum = 0;
    Subscription subscription = signal.connect([&](int value) { sum += value; });
    signal.notify(2);
    subscription.reset();
    signal.notify(3);
    EXPECT_EQ(sum, 2);
}

TEST(Signal, HandlersMayConnectAndDisconnect) {
    Signal<> signal;
    std::string calls;
    std::array<Subscription, 3> held;
    held[0] = signal.connect([&] {
        held = {nullptr, nullptr, signal.connect([&] { calls += 'c'; })};
        calls += 'a';
    });
    held[1] = signal.connect([&] { calls += 'b'; });
    signal.notify();
    EXPECT_EQ(calls, "a");
    signal.notify();
    EXPECT_EQ(calls, "ac");
}

}  // namespace
}  // namespace servodesk::test
