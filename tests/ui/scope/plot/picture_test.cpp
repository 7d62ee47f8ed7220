#include <cmath>
#include <future>

#include <QFile>
#include <QImageReader>
#include <QXmlStreamReader>

#include <gmock/gmock.h>

#include "tests/support/paths.h"
#include "tests/ui/scope/plot/plot_rig.h"

namespace servodesk::ui {
namespace {

class ScopePicture : public ScopePlot {
protected:
    void TearDown() override { applyTheme(Theme::Light); }

    /// All that an SVG says, if it is well formed.
    static std::string wordsOf(const std::string& path) {
        QFile file(QString::fromStdString(path));
        file.open(QIODevice::ReadOnly);
        QXmlStreamReader xml(&file);
        xml.readNextStartElement();
        const QString words = xml.readElementText(QXmlStreamReader::IncludeChildElements).simplified();
        EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
        return words.toStdString();
    }

    /// How far up the first trace's blue reaches between those columns, as a share of the height.
    static double blueReach(const QImage& image, double fromShare, double toShare) {
        for (int y = 0; y < image.height(); ++y) {
            for (auto x = static_cast<int>(fromShare * image.width()); x < toShare * image.width(); ++x) {
                if (qBlue(image.pixel(x, y)) - qRed(image.pixel(x, y)) > 60) {
                    return 1 - static_cast<double>(y) / image.height();
                }
            }
        }
        return 0;
    }

    test::TemporaryFolder folder_;
};

TEST_F(ScopePicture, IsLightInTheDarkThemeHasTheChosenSizeAndKeepsASpike) {
    add("spike", "A", 500'000, [](int ms) { return ms == 250'001 ? 5 : 0; });
    applyTheme(Theme::Dark);
    const PlotPicture picture = view_.picture();
    capture_->channels.clear();
    for (const QSize size : {QSize(640, 360), QSize(2400, 1400)}) {
        for (const char* name : {"plot.PNG", "plot.svg"}) {
            const std::string path = folder_.path(name);
            ASSERT_TRUE(
                std::async(std::launch::async, [&] { return savePicture(path, picture, size); }).get());
            QImageReader reader(QString::fromStdString(path));
            if (reader.format() == "svg") {
                // Qt reads its millimetres at 90 pixels to the inch, and browsers at 96.
                EXPECT_NEAR(reader.size().width() * 96 / 90.0, size.width(), 2);
                reader.setScaledSize(size);
            }
            const QImage image = reader.read();
            ASSERT_EQ(image.size(), size) << name;
            EXPECT_EQ(image.pixelColor(image.rect().bottomRight()), QColor(Qt::white)) << name;
            EXPECT_GT(blueReach(image, 0.45, 0.55), 0.9) << name;
            EXPECT_LT(blueReach(image, 0.2, 0.45), 0.2) << name;
        }
    }
    EXPECT_EQ(imageOf(picture, {1, 1}).size(), PlotPicture::kSmallest);
}

TEST_F(ScopePicture, AsSvgIsSmallAndSaysWhatItShows) {
    capture_->simulated = true;
    capture_->device = "X <&> axis";
    capture_->notes = "a < b";
    capture_->trigger = "Drive fault";
    overlay_ = std::make_shared<Capture>(Capture{.note = "Kp 10 %"});
    for (int index = 0; index < 8; ++index) {
        add("signal" + std::to_string(index), "unit" + std::to_string(index), 100'000,
            [](int ms) { return std::sin(ms * 1e-4) + std::sin(1.0 * ms * ms) / 5; });
    }
    view_.setCursors({1s, 3s});
    const std::string path = folder_.path("plot.svg");
    ASSERT_TRUE(savePicture(path, view_.picture()));
    EXPECT_LT(QFile(QString::fromStdString(path)).size(), 400'000);
    const std::string words = wordsOf(path);
    for (const char* expected : {"Simulated", "X <&> axis", "Trigger: Drive fault", "Previous: Kp 10 %",
                                 "signal7", "0 unit7", "50 s", "t 2 s", "0.5 Hz"}) {
        EXPECT_THAT(words, testing::HasSubstr(expected));
    }
    capture_->simulated = false;
    show();
    ASSERT_TRUE(savePicture(path, view_.picture()));
    EXPECT_THAT(wordsOf(path), testing::Not(testing::HasSubstr("Simulated")));
}

TEST_F(ScopePicture, NamesEveryChannelHoweverSmallItIs) {
    for (int index = 0; index < 32; ++index) {
        add("s" + std::to_string(100 + index), "u" + std::to_string(100 + index), 10,
            [](int ms) { return ms; });
    }
    for (const LaneMode mode : {LaneMode::PerChannel, LaneMode::AllInOne}) {
        change([mode](PlotContent& content) { content.laneMode = mode; });
        ASSERT_TRUE(savePicture(folder_.path("many.svg"), view_.picture(), {800, 400}));
        const std::string words = wordsOf(folder_.path("many.svg"));
        for (const Channel& channel : capture_->channels) {
            EXPECT_THAT(words,
                        testing::AllOf(testing::HasSubstr(channel.name), testing::HasSubstr(channel.unit)));
        }
    }
}

TEST_F(ScopePicture, IsRefusedWithTheCause) {
    const auto causeOf = [this](const std::string& name) {
        const Result<> saved = savePicture(folder_.path(name), view_.picture());
        return saved ? "" : saved.error().message;
    };
    EXPECT_EQ(causeOf("empty.png"), "There is no trace to draw.");
    EXPECT_EQ(imageOf(view_.picture()).pixelColor(5, 5), QColor(Qt::white));
    addRamp(10);
    EXPECT_THAT(causeOf("plot.jpg"), testing::HasSubstr("must end in .png or .svg"));
    EXPECT_THAT(causeOf("no/such/folder.png"), testing::HasSubstr("folder.png"));
}

}  // namespace
}  // namespace servodesk::ui
