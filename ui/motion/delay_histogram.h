#pragma once

#include <vector>

#include <QCoreApplication>
#include <QWidget>

namespace servodesk::ui {

/// How many cycles woke up how late, in the bins of core::kDelayEdgesUs and on a logarithmic scale, so that
/// one late cycle in millions shows.
class DelayHistogram : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DelayHistogram)

public:
    DelayHistogram();

    /// Bins that begin at `cycleUs` or later are drawn in red.
    void setCounts(std::vector<double> counts, double cycleUs);
    /// The bins of the median and of the 99.9th percentile, in words. Empty without counts.
    QString summary() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double total() const;
    QString boundOf(double share) const;
    static QString edgeLabel(std::size_t edge);

    std::vector<double> counts_;
    double cycleUs_ = 0;
};

}  // namespace servodesk::ui
