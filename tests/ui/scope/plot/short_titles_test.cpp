#include "ui/scope/plot/short_titles.h"

#include <set>

#include "tests/ui/scope/plot/plot_rig.h"

namespace servodesk::ui {
namespace {

TEST(ShortTitles, ARegisterKeepsItsOwnNameLongest) {
    const QFontMetrics metrics(QApplication::font());
    const QString title = "Servo[0].RefPosition";
    const auto inRoomOf = [&](const QString& text, const QStringList& others) {
        return shortenedAmong(title, others, metrics.horizontalAdvance(text), metrics).toStdString();
    };
    EXPECT_EQ(inRoomOf(title, {}), "Servo[0].RefPosition");
    EXPECT_EQ(inRoomOf("…[0].RefPosition", {}), "…[0].RefPosition");
    EXPECT_EQ(inRoomOf("…RefPosition", {"Servo[0].Position"}), "…RefPosition");
    EXPECT_TRUE(inRoomOf("…RefPosition", {"Servo[1].RefPosition"}).starts_with("…[0]"));
}

TEST_F(ScopePlot, ANarrowPlotGivesNoTwoChannelsOneName) {
    for (const char* name : {"Servo[0].Position", "Servo[0].RefPosition", "Servo[0].WritePosition",
                             "Servo[1].WritePosition", "Servo[0].GEAR.Position", "Servo[0].GEAR.CamPosition",
                             "Bearing of the left drive side", "Bearing of the right drive side"}) {
        add(name, "inc", 10, [](int ms) { return ms; });
    }
    for (int width = 400; width <= 1200; width += 50) {
        view_.resize(width, 400);
        const PlotLayout layout = view_.plotLayout();
        std::set<QString> shown;
        for (const PlotTrace& trace : layout.lanes.at(0).scales.at(0).traces) {
            EXPECT_TRUE(shown.insert(trace.shortTitle).second)
                << width << " " << trace.shortTitle.toStdString();
        }
        EXPECT_EQ(shown.size(), 8U);
    }
}

}  // namespace
}  // namespace servodesk::ui
