#include "ui/scope/analysis/analysis_pane.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMouseEvent>
#include <QTabBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QThreadPool>

#include <gmock/gmock.h>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
#include "tests/support/signals.h"
#include "tests/ui/support/gestures.h"
#include "ui/charts/chart_view.h"
#include "ui/scope/analysis/math_channels.h"
#include "ui/scope/analysis/saved_spectrum.h"
#include "ui/scope/scope_view.h"

namespace servodesk::ui {
namespace {

using namespace std::chrono_literals;
using namespace test;
using testing::HasSubstr;

void finishAnalysis() {
    for (int round = 0; round < 4; ++round) {
        QThreadPool::globalInstance()->waitForDone();
        processEvents();
    }
}

void pickFromMenu(QWidget& window, const QString& button, const QStringList& path) {
    click(window, button);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (const QString& text : path) {
        ASSERT_NE(menu, nullptr);
        const QList<QAction*> actions = menu->actions();
        const auto action = std::ranges::find(actions, text, &QAction::text);
        ASSERT_NE(action, actions.end()) << text.toStdString();
        menu->setActiveAction(*action);
        pressKey(*std::exchange(menu, (*action)->menu()), Qt::Key_Return);
    }
    finishAnalysis();
}

void keepPictures(QWidget& window, const QString& name) {
    if (pictureFolder().isEmpty()) {
        return;
    }
    for (const Theme theme : {Theme::Dark, Theme::Light}) {
        applyTheme(theme);
        finishAnalysis();
        test::savePicture(window, name + (theme == Theme::Dark ? "-dark" : "-light"));
    }
}

class ScopeAnalysis : public testing::Test {
protected:
    ScopeAnalysis() {
        applyTheme(Theme::Light);
        capture_->channels = {
            {"speed", "Speed", "rpm", sampled(8000, 4000, sine(30, 125, 1000))},
            {"position", "Position", "rev",
             sampled(8000, 4000,
                     lostBetween(0.5, 0.50024,
                                 [](double t) { return 1000 + std::ldexp(std::round(4000 * t), -30); }))},
            {"current", "Current", "A",
             sampled(800, 400, [](double t) { return 2 * std::cos(kTurn * 25 * t); }, 0.3)}};
        auto* row = new QHBoxLayout(&window_);
        row->addWidget(view_, 1);
        row->addWidget(new AnalysisPane(*view_), 1);
        window_.resize(1100, 220);
        showWindow(window_);
        show();
        finishAnalysis();
    }

    void show() {
        PlotContent content{.capture = capture_, .overlays = overlays_};
        math_.applyTo(content);
        std::vector<std::string> names;
        for (const Channel& channel : content.capture->channels) {
            names.push_back(channel.name);
        }
        content.showChannels(names);
        view_->setContent(content);
    }

    void openTab(int index) {
        clickTab(find<QTabBar>(window_, "analysisTabs"), index);
        finishAnalysis();
    }

    QString rowText(int row) {
        const QAbstractItemModel& model = *find<QTableView>(window_, "measureTable").model();
        QStringList cells{model.headerData(row, Qt::Vertical).toString()};
        for (int column = 0; column < model.columnCount(); ++column) {
            cells << model.index(row, column).data().toString();
        }
        return cells.join(u'|');
    }

    void keepBothSizes(const QString& name) {
        keepPictures(window_, name + "-low");
        window_.resize(1366, 600);
        keepPictures(window_, name + "-large");
        window_.resize(1100, 220);
        finishAnalysis();
    }

    std::shared_ptr<Capture> capture_ = std::make_shared<Capture>();
    std::vector<PlotOverlay> overlays_;
    QWidget window_;
    ScopeView* view_ = new ScopeView;
    MathChannels math_;
    Subscription mathChanged_ = math_.changed.connect([this] { show(); });
    QTemporaryDir folder_;
};

TEST_F(ScopeAnalysis, MeasuresTheViewAndThenBetweenTheCursors) {
    EXPECT_EQ(rowText(0), "Speed|rpm|–|–|–|970|1030|1000|1000.22|60|8000|0");
    EXPECT_THAT(visibleText(window_), HasSubstr("In view"));
    view_->setCursors({2ms, 806ms});
    finishAnalysis();
    EXPECT_THAT(rowText(0).toStdString(), HasSubstr("rpm|1030|970|-60|970|1030|1000|"));
    // 8 and 3224 counts of 2^-30 rev
    EXPECT_THAT(rowText(1).toStdString(), HasSubstr("rev|1000.0000000075|1000.0000030026|0.00000299513|"));
    EXPECT_TRUE(rowText(1).endsWith("|3216|1"));
    EXPECT_THAT(visibleText(window_), HasSubstr("B − A 804 ms (1.244 Hz)"));
    EXPECT_EQ(window_.height(), 220);
    const QImage titles = find<QTableView>(window_, "measureTable").verticalHeader()->grab().toImage();
    const QImage name = titles.copy(20, 2, 40, 16);
    QImage blank = name;
    blank.fill(name.pixelColor(0, 0));
    EXPECT_NE(name, blank) << "the row shows its channel's name";
    keepBothSizes("measure");

    pressKey(find(window_, "measureTable"), Qt::Key_C, Qt::ControlModifier);
    const QStringList position = QApplication::clipboard()->text().split(u'\n').value(2).split(u'\t');
    EXPECT_EQ(position.value(2).toDouble(), 1000 + std::ldexp(8, -30));

    view_->setCursors({500ms, 806ms});
    finishAnalysis();
    EXPECT_THAT(rowText(1).toStdString(), HasSubstr("rev|–|1000.0000030026|–|"));
}

TEST_F(ScopeAnalysis, ShowsASpectrumWithItsOverlayAndExportsIt) {
    const Capture earlier{.origin = 1s, .channels = {{"speed", "", "rpm", sampled(12000, 4000, [](double t) {
                                                          return t < 1 ? 0 : sine(10, 250)(t);
                                                      })}}};
    overlays_ = {{std::make_shared<Capture>(earlier), "Before"}};
    show();
    openTab(1);
    auto& chart = find<ChartView>(window_, "spectrumChart");
    ASSERT_EQ(chart.chart().curves.size(), 2U);
    EXPECT_EQ(chart.chart().marks.at(0).label, "125 Hz, 30 rpm peak");
    EXPECT_NEAR(chart.chart().marks.at(0).point.y, 20 * std::log10(30), 1e-6);
    EXPECT_THAT(visibleText(window_), HasSubstr("Hann, 14 × 1024 samples at 4000 Hz"));
    keepBothSizes("spectrum");

    pickFromMenu(window_, "spectrumOptions", {"Level axis", "Linear"});
    pickFromMenu(window_, "spectrumOptions", {"Quantity", "RMS amplitude"});
    pickFromMenu(window_, "spectrumOptions", {"Logarithmic frequency"});
    QMouseEvent hover(QEvent::MouseMove, chart.chartLayout().pixelOf({std::log10(125), 5}), QPointF(),
                      Qt::NoButton, {}, {});
    QApplication::sendEvent(&chart, &hover);
    EXPECT_EQ(chart.readOut().value(0), "125 Hz, 21.2132 rpm RMS");
    const double span = chart.chartLayout().window.x.span();
    pressKey(chart, Qt::Key_Plus);
    EXPECT_NEAR(chart.chartLayout().window.x.span(), span / 2, 1e-9);
    click(window_, "spectrumFit");
    EXPECT_EQ(chart.chartLayout().window.x.span(), span);

    const auto exported = [&](const QString& entry, const QString& name) {
        pickFromMenu(window_, "spectrumExport", {entry});
        chooseFile(folder_.filePath(name).toStdString());
        finishAnalysis();
        return readFile(folder_.filePath(name).toStdString(), 10 * kMebibyte).value();
    };
    const CsvTable table = parseCsv(exported("Table as CSV…", "s.csv"),
                                    {"frequency [Hz]", "Speed [rpm RMS]", "Speed, Before [rpm RMS]"})
                               .value();
    EXPECT_EQ(table.rows.at(31).cells[0], "125");
    EXPECT_NEAR(QString::fromStdString(table.rows.at(63).cells[2]).toDouble(), 10 / std::sqrt(2), 1e-6);
    const Chart reopened = loadSpectrum(folder_.filePath("s.csv").toStdString()).value().value();
    EXPECT_EQ(reopened.y.unit, "rpm RMS");
    EXPECT_EQ(reopened.curves.at(1).points->at(63).x, 250);
    EXPECT_NEAR(reopened.curves.at(1).points->at(63).y, 10 / std::sqrt(2), 1e-6);
    EXPECT_EQ(QImage::fromData(QByteArray::fromStdString(exported("Picture as PNG…", "s.png"))).size(),
              QSize(1600, 900));
    EXPECT_THAT(exported("Picture as SVG…", "s.svg"), HasSubstr("125 Hz, 21.21 rpm RMS"));
    pickFromMenu(window_, "spectrumExport", {"Copy the picture"});
    EXPECT_EQ(QApplication::clipboard()->image().width(), 1600);
}

TEST_F(ScopeAnalysis, KeepsTheSpectrumOfAnOverlayThatIsASampleShorter) {
    const auto captureOf = [](std::size_t count) {
        return std::make_shared<Capture>(
            Capture{.channels = {{"speed", "", "rpm", sampled(count, 1000, sine(1, 100))}}});
    };
    capture_ = captureOf(131);
    overlays_ = {{captureOf(130), "Before"}};
    show();
    openTab(1);
    EXPECT_EQ(find<ChartView>(window_, "spectrumChart").chart().curves.size(), 2U);
}

TEST_F(ScopeAnalysis, SaysWhatASpectrumLeftOutOrResampled) {
    openTab(1);
    choose(find<QComboBox>(window_, "spectrumChannel"), "Position");
    finishAnalysis();
    EXPECT_THAT(visibleText(window_), HasSubstr("Gaps: 1, segments left out: 2."));
    choose(find<QComboBox>(window_, "spectrumChannel"), "Current");
    pickFromMenu(window_, "spectrumOptions", {"Logarithmic frequency"});
    EXPECT_THAT(visibleText(window_),
                HasSubstr("Resampled from uneven times: the link's Nyquist limit is 200"));
    keepBothSizes("resampled");
    view_->setCursors({0ms, 10ms});
    finishAnalysis();
    EXPECT_THAT(find<ChartView>(window_, "spectrumChart").message().toStdString(),
                HasSubstr("needs 16 samples"));
}

TEST_F(ScopeAnalysis, DrawsACircleRoundWithEqualScalesAndShowsItsOutlier) {
    capture_ = std::make_shared<Capture>();
    capture_->channels = {{"x", "X position", "mm",
                           sampled(100000, 1000, [](double t) { return t == 50 ? 1 : 5 * std::cos(t); })},
                          {"y", "Y position", "mm",
                           sampled(100000, 1000, [](double t) { return t == 50 ? 2 : 5 * std::sin(t); })}};
    show();
    openTab(2);
    pickFromMenu(window_, "xyOptions", {"Equal scales"});
    auto& chart = find<ChartView>(window_, "xyChart");
    const ChartLayout layout = chart.chartLayout();
    const QPointF diagonal = layout.pixelOf({5, -5}) - layout.pixelOf({0, 0});
    EXPECT_NEAR(diagonal.x(), diagonal.y(), 1e-6);
    const QPointF outlier = layout.pixelOf({1, 2}) - QPointF(0.5, 0.5);
    EXPECT_EQ(chart.grab().toImage().pixelColor(outlier.toPoint()), traceColor(1));
    EXPECT_THAT(visibleText(window_), HasSubstr("100000 points."));
    keepBothSizes("xy");
}

TEST_F(ScopeAnalysis, AddsEditsAndRemovesAMathChannel) {
    math_.edit(&window_);
    QDialog& dialog = *openDialog();
    auto& formula = find<QLineEdit>(dialog, "mathFormula");
    type(formula, "lowpass(speed, 1,2)");
    EXPECT_THAT(visibleText(dialog), HasSubstr("may be a decimal one"));
    click(dialog, "confirm");
    ASSERT_EQ(openDialog(), &dialog);
    type(formula, "2 * sped");
    EXPECT_THAT(visibleText(dialog), HasSubstr("At character 5: The capture has no channel \"sped\""));
    keepPictures(dialog, "dialog");
    click(dialog, "confirm");
    ASSERT_EQ(openDialog(), &dialog);

    formula.selectAll();
    pressKey(formula, Qt::Key_Delete);
    for (const char* name : {"mathFunctions", "mathChannels"}) {
        find<QListWidget>(dialog, name).setCurrentRow(0);
        pressKey(find(dialog, name), Qt::Key_Return);
    }
    EXPECT_EQ(formula.text(), "derivative(speed)");
    EXPECT_EQ(find<QLineEdit>(dialog, "mathUnit").placeholderText(), "rpm/s");
    type(find(dialog, "mathName"), "acceleration");
    click(dialog, "confirm");
    finishAnalysis();
    EXPECT_TRUE(rowText(3).startsWith("acceleration|rpm/s|"));

    const std::string path = folder_.filePath("math.sdcap").toStdString();
    ASSERT_TRUE(saveCapture(path, *view_->content().capture));
    math_.setDefinitions({});
    capture_ = std::make_shared<Capture>(loadCapture(path).value());
    show();
    EXPECT_EQ(math_.definitions(), (MathDefinitions{{"acceleration", "derivative(speed)"}}));
    EXPECT_NEAR(view_->content().capture->channels.at(3).trace.value(32), 30 * 4000 * std::sin(kTurn / 32),
                1e-6);

    math_.edit(&window_);
    click(*openDialog(), "mathRemove");
    click(*openDialog(), "confirm");
    EXPECT_EQ(view_->content().capture->channels.size(), 3U);
}

TEST_F(ScopeAnalysis, CalculatesALargeCaptureInTheBackgroundAndThenKeepsUp) {
    capture_->channels[0].trace = sampled(100000, 4000, sine(0, 0, 2));
    overlays_ = {{std::make_shared<Capture>(*capture_), "Before"}};
    math_.setDefinitions({{"area", "speed"}, {"lost", "torque"}});
    math_.setDefinitions({{"area", "3 * speed"}, {"lost", "torque"}});
    math_.setDefinitions({{"area", "integral(speed)"}, {"lost", "torque"}});
    const auto area = [this] { return view_->content().capture->channels.at(3).trace; };
    EXPECT_TRUE(math_.isCalculating());
    EXPECT_TRUE(area().empty());
    finishAnalysis();
    EXPECT_EQ(area().size(), 100000U);
    EXPECT_EQ(view_->content().overlays.at(0).capture->channels.at(3).trace.size(), 100000U);
    EXPECT_THAT(math_.problems().join("").toStdString(), HasSubstr("lost: At character 1"));
    capture_->channels[0].trace.append(25s, 2);
    show();
    EXPECT_FALSE(math_.isCalculating());
    EXPECT_NEAR(area().value(100000), 50, 1e-9);
}

}  // namespace
}  // namespace servodesk::ui
