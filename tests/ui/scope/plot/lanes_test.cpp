#include <cmath>
#include <set>

#include <QCheckBox>
#include <QComboBox>
#include <QJsonDocument>
#include <QJsonObject>

#include <gmock/gmock.h>

#include "tests/ui/scope/plot/plot_rig.h"
#include "ui/scope/scales_dialog.h"

namespace servodesk::ui {
namespace {

class ScopeLanes : public ScopePlot {
protected:
    void addMany(int count) {
        for (int index = 0; index < count; ++index) {
            add("signal" + std::to_string(index), "u" + std::to_string(index), 100,
                [=](int ms) { return ms * index; });
        }
    }
    void addBit(int lastMs, int stepMs, const std::function<double(int)>& valueAt) {
        Channel bit{.name = "status.3", .label = "Fault", .isDigital = true};
        for (int ms = 0; ms <= lastMs; ms += stepMs) {
            bit.trace.append(kOrigin + ms * 1ms, valueAt(ms));
        }
        names_.push_back(bit.name);
        capture_->channels.push_back(bit);
        show();
    }
    void pressUnpainted(Qt::Key key) {
        QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier);
        QApplication::sendEvent(&view_, &event);
    }
    void setMode(LaneMode mode) {
        change([mode](PlotContent& content) { content.laneMode = mode; });
    }

    /// "a b|c, d": lanes are parted by commas, and scales by bars.
    std::string arrangement() const {
        std::string text;
        for (const PlotLane& lane : view_.plotLayout().lanes) {
            for (const PlotScale& scale : lane.scales) {
                for (const PlotTrace& trace : scale.traces) {
                    text += trace.channel->name + " ";
                }
                text.back() = '|';
            }
            text.back() = ',';
        }
        return text;
    }

    void expectNothingOverlaps() const {
        const PlotLayout layout = view_.plotLayout();
        std::vector<QRect> areas{layout.axis, layout.overview, layout.scrollTrack};
        for (const LegendEntry& entry : layout.legend) {
            areas.push_back(entry.area);
        }
        for (const PlotLane& lane : layout.lanes) {
            areas.insert(areas.end(), {lane.area, lane.unnamedArea});
            for (const PlotScale& scale : lane.scales) {
                areas.push_back(scale.labelArea);
                for (const PlotTrace& trace : scale.traces) {
                    areas.push_back(trace.nameArea);
                }
            }
        }
        std::erase_if(areas, [](QRect area) { return area.isEmpty(); });
        for (auto area = areas.begin(); area != areas.end(); ++area) {
            EXPECT_TRUE(view_.rect().contains(*area));
            EXPECT_TRUE(
                std::none_of(areas.begin(), area, [&](QRect other) { return other.intersects(*area); }))
                << area->x() << "," << area->y() << " in " << view_.width() << "x" << view_.height();
        }
    }
};

TEST_F(ScopeLanes, FollowTheModeAndTheChannelsOwnChoices) {
    addBit(10, 1, [](int) { return 0; });
    add("set", "rpm", 10, [](int) { return 600; });
    add("iq", "A", 10, [](int) { return 2; });
    add("speed", "rpm", 10, [](int ms) { return ms; });
    EXPECT_EQ(arrangement(), "set speed,iq,status.3,");
    setMode(LaneMode::AllInOne);
    EXPECT_EQ(arrangement(), "set speed|iq,status.3,");
    EXPECT_THAT(view_.plotLayout().lanes[0].scales[1].ticks[0].label.toStdString(), testing::EndsWith(" A"));
    setMode(LaneMode::PerChannel);
    EXPECT_EQ(arrangement(), "set,iq,speed,status.3,");

    ViewSetup setup = view_.setup();
    setup.styles = {{"set", {.isHidden = true}}, {"iq", {.lane = 1}}, {"speed", {.color = 7, .lane = 1}}};
    view_.setSetup(setup);
    EXPECT_EQ(arrangement(), "iq|speed,status.3,");
    EXPECT_EQ(view_.plotLayout().lanes[0].scales[0].traces[0].color, traceColor(2));
    EXPECT_EQ(view_.plotLayout().lanes[0].scales[1].traces[0].color, traceColor(7));
}

TEST_F(ScopeLanes, OfThirtyTwoChannelsNeverOverlapAndCanAllBeReached) {
    addMany(31);
    addBit(100, 1, [](int) { return 1; });
    for (const QSize size : {QSize(240, 120), QSize(1100, 220), QSize(1600, 800)}) {
        view_.resize(size);
        for (const LaneMode mode : {LaneMode::PerChannel, LaneMode::AllInOne}) {
            setMode(mode);
            for (int step = 0; step < 32; ++step) {
                pressUnpainted(Qt::Key_PageUp);
            }
            for (const std::string& name : names_) {
                expectNothingOverlaps();
                const PlotLayout layout = view_.plotLayout();
                const auto lane = std::ranges::find_if(
                    layout.lanes, [&](const PlotLane& one) { return one.scaleOf(name); });
                EXPECT_FALSE(lane->scaleOf(name)->traces[0].nameArea.isEmpty()) << name;
                EXPECT_EQ(lane->scaleOf(name)->labelArea.isEmpty(), lane->isDigital) << name;
                pressUnpainted(Qt::Key_PageDown);
            }
        }
    }
}

TEST_F(ScopeLanes, ScrollByTheWheelAndTheBar) {
    addMany(32);
    const PlotLayout layout = view_.plotLayout();
    wheel(layout.area.center(), -3, Qt::ShiftModifier);
    EXPECT_EQ(view_.plotLayout().firstLane, 3U);
    wheel(layout.scrollTrack.center(), 1);
    EXPECT_EQ(view_.plotLayout().firstLane, 2U);
    drag(view_.plotLayout().scrollThumb.center(), layout.scrollTrack.bottomLeft());
    EXPECT_FALSE(view_.plotLayout().lanes.back().area.isEmpty());
    EXPECT_TRUE(view_.plotLayout().lanes.front().area.isEmpty());
    expectView(0, 0.1, 0);
}

TEST_F(ScopeLanes, ABitIsThinAndStepsAtItsSamples) {
    addBit(1000, 200, [](int ms) { return ms == 400 ? 1 : 0; });
    view_.resize(900, 500);
    test::processEvents();
    EXPECT_LT(view_.plotLayout().lanes[0].area.height(), 45);
    EXPECT_EQ(view_.plotLayout().lanes[0].scales[0].traces[0].title, "Fault");
    for (const auto& [time, level] : {std::pair{390ms, 0}, {410ms, 1}, {590ms, 1}, {610ms, 0}}) {
        EXPECT_TRUE(hasTraceAt(pointAt(time, level))) << time.count();
        EXPECT_FALSE(hasTraceAt(pointAt(time, 0.5))) << time.count();
        EXPECT_FALSE(hasTraceAt(pointAt(time, 1 - level))) << time.count();
    }
    EXPECT_TRUE(hasTraceAt(pointAt(400ms, 0.5)));
    EXPECT_TRUE(hasTraceAt(pointAt(600ms, 0.5)));
    EXPECT_FALSE(hasTraceAt(pointAt(500ms, 0.5)));
}

TEST_F(ScopeLanes, ARippleOfOneCountOnATrillionIsDrawnAndLabelled) {
    add("position", "inc", 20'000, [](int ms) { return 1e12 + (ms / 2000) % 2; });
    for (int zoom = 0; zoom < 2; ++zoom) {
        const PlotLayout layout = view_.plotLayout();
        const std::vector<Tick>& ticks = layout.lanes[0].scales[0].ticks;
        const auto yOf = [&](const QString& label) {
            const auto tick = std::ranges::find(ticks, label, &Tick::label);
            return tick == ticks.end() ? -100 : static_cast<int>(layout.lanes[0].yAt(tick->share));
        };
        EXPECT_TRUE(hasTraceAt({pointAt(9950ms, 1e12).x(), yOf("1000000000000 inc")}));
        EXPECT_TRUE(hasTraceAt({pointAt(10'050ms, 1e12).x(), yOf("1000000000001 inc")}));
        EXPECT_GT(yOf("1000000000000 inc") - yOf("1000000000001 inc"), 40);
        view_.showRange({9900ms, 10'100ms});
    }
}

TEST_F(ScopeLanes, SamplesBecomePointsWhenZoomedIn) {
    add("level", "A", 10'000, [](int) { return 0; });
    const auto isThickAt = [this](Nanoseconds time) {
        const QPoint point = pointAt(time, 0);
        int count = 0;
        for (int y = -3; y <= 3; ++y) {
            count += huesAround(point + QPoint(0, y), 0).first > 60 ? 1 : 0;
        }
        return count >= 4;
    };
    EXPECT_FALSE(isThickAt(5010ms));
    view_.showRange({5s, 5020ms});
    EXPECT_TRUE(isThickAt(5010ms));
    EXPECT_FALSE(isThickAt(5'010'500us));
}

TEST_F(ScopeLanes, TimeLabelsCountFromABaseAnHourIn) {
    addRamp(1);
    capture_->channels[0].trace.append(kOrigin + 2h, 0);
    show();
    view_.showRange({1h + 1'230'041us, 1h + 1'230'051us});
    PlotLayout layout = view_.plotLayout();
    EXPECT_EQ(layout.timeBase, "3601.23 s");
    EXPECT_EQ(layout.timeTicks.front().label, "+41 µs");
    EXPECT_NEAR(layout.timeTicks.front().share, 0, 1e-9);

    const TimeAxis before = timeAxisOf({-1h - 30us, -1h - 10us}, 900, view_.fontMetrics());
    EXPECT_EQ(before.base, "-3600.001 s");
    EXPECT_EQ(before.ticks.front().label, "+970 µs");
    view_.showRange({1h, 1h + 10s});
    EXPECT_EQ(view_.plotLayout().timeBase, "");
}

TEST_F(ScopeLanes, MarkTheTriggersTimeAndLevel) {
    capture_->origin += 4s;
    addRamp(10'000);
    const auto isRedAt = [this](Nanoseconds time, double value) {
        return huesAround(pointAt(time, value), 5).second > 60;
    };
    EXPECT_FALSE(isRedAt(0s, 9000));
    capture_->trigger = "ramp rises through 4000 rpm";
    change([](PlotContent& content) { content.levels = {{"ramp", 4000}}; });
    EXPECT_TRUE(isRedAt(0s, 9000));
    EXPECT_TRUE(isRedAt(3s, 4000));
    EXPECT_FALSE(isRedAt(3s, 2000));
    EXPECT_EQ(view_.plotLayout().flags.at(0).text, "T");
}

TEST_F(ScopeLanes, OverlaysAlignOnTheirOriginsAndDifferInPattern) {
    add("speed", "rpm", 1000, [](int) { return 0; });
    const auto earlier = [](Nanoseconds origin, double height, const std::string& unit) {
        auto capture =
            std::make_shared<Capture>(Capture{.origin = origin, .channels = {{"speed", "", unit}}});
        for (int ms = -500; ms <= 2000; ++ms) {
            capture->channels[0].trace.append(origin + ms * 1ms, ms < 300 ? 0 : height);
        }
        return capture;
    };
    change([&](PlotContent& content) {
        content.overlays = {{earlier(7s, 300, "rpm"), "Monday"},
                            {earlier(9h, 600, "rpm"), "Tuesday"},
                            {earlier(0s, 9000, "mm/s"), "Another unit"}};
    });
    EXPECT_LT(rangeOfLane(0).high, 700);
    const QImage image = view_.grab().toImage();
    const auto shadesAlong = [&](double value) {
        std::set<QRgb> shades;
        for (int x = 10; x < 50; ++x) {
            const QPoint point = pointAt(500ms, value) + QPoint(x, 0);
            shades.insert(std::min(
                {image.pixel(point), image.pixel(point + QPoint(0, 1)), image.pixel(point - QPoint(0, 1))}));
        }
        return shades.size();
    };
    EXPECT_EQ(shadesAlong(300), 1U);
    EXPECT_EQ(shadesAlong(600), 2U);
    EXPECT_GT(huesAround(pointAt(300ms, 450), 3).first, 25);
    EXPECT_LT(huesAround(pointAt(250ms, 450)).first, 20);

    const std::vector<LegendEntry> legend = view_.plotLayout().legend;
    ASSERT_EQ(legend.size(), 4U);
    EXPECT_EQ(legend[1].text, "Monday");
    const QPoint onMonday = pointAt(520ms, 300);
    mouse(QEvent::MouseMove, legend[1].area.center(), Qt::NoButton, Qt::NoButton);
    EXPECT_LT(qGray(view_.grab().toImage().pixel(onMonday)), qGray(image.pixel(onMonday)) - 40);
}

TEST(ScopeOverlays, FindAChannelWhetherOrNotItsNameHasTheDevice) {
    const Capture one{.channels = {{.name = "speed", .source = "X"}}};
    const Capture two{.channels = {{.name = "Y/speed", .source = "Y"}, {.name = "X/speed", .source = "X"}}};
    EXPECT_EQ(findCounterpart(two, one.channels[0]), &two.channels[1]);
    EXPECT_EQ(findCounterpart(one, two.channels[1]), one.channels.data());
    EXPECT_EQ(findCounterpart(one, two.channels[0]), nullptr);
}

TEST_F(ScopeLanes, TheDialogSetsLanesColoursAndVisibility) {
    addMany(32);
    change([](PlotContent& content) { content.styles["signal0"].isHidden = true; });
    ScalesDialog dialog(
        view_.content(), view_.plotLayout(), [this](const ViewSetup& setup) { view_.setSetup(setup); },
        nullptr);
    test::showWindow(dialog);
    EXPECT_LT(dialog.height(), 700);
    test::click(dialog, "scaleShown_signal0");
    test::click(dialog, "scaleShown_signal1");
    test::choose(test::find<QComboBox>(dialog, "scaleLane_signal0"), "2");
    test::choose(test::find<QComboBox>(dialog, "scaleLane_signal3"), "2");
    test::choose(test::find<QComboBox>(dialog, "scaleColor_signal0"), "Red");
    dialog.accept();
    EXPECT_THAT(arrangement(), testing::StartsWith("signal0|signal3,signal2,signal4,"));
    EXPECT_EQ(view_.content().colorIndexOf("signal0"), 7);
}

TEST(ViewSetupJson, ReadsBackAndNamesWhatIsWrong) {
    const ViewSetup setup{
        LaneMode::AllInOne,
        false,
        {{"X/p", {ChannelScale::Mode::Fixed, {1e12 + 0.5, 1e12 + 3}}}, {"e", {ChannelScale::Mode::Own}}},
        {{"i", {true, 4, 2}}, {"j", {}}}};
    const auto read = [](const QByteArray& text) {
        return viewSetupFromJson(QJsonDocument::fromJson(text).object());
    };
    EXPECT_TRUE(read(QJsonDocument(toJson(setup)).toJson()).value() == setup);
    EXPECT_TRUE(read("{}").value() == ViewSetup());
    for (const auto& [text, place] :
         {std::pair{R"({"lanes": "many"})", "for lanes."},
          {R"({"scales": []})", "for scales."},
          {R"({"scales": {"i": {"mode": "fixed", "low": 2, "high": 1}}})", "scales.i.high"},
          {R"({"scales": {"i": {"mode": "fixed", "high": 1}}})", "scales.i.low"},
          {R"({"styles": {"i": {"color": -1}}})", "styles.i.color"},
          {R"({"styles": {"i": {"hidden": "yes"}}})", "styles.i.hidden"}}) {
        const Result<ViewSetup> refused = read(text);
        ASSERT_FALSE(refused) << text;
        EXPECT_THAT(refused.error().message, testing::HasSubstr(place));
    }
}

}  // namespace
}  // namespace servodesk::ui
