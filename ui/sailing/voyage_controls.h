#pragma once

#include "ui/sailing/voyage_study.h"
#include "ui/widgets/control_column.h"

namespace evolute {

/// The plan of the voyage, and where its wind and current come from.
class VoyageControls : public ControlColumn {
    Q_OBJECT

public:
    explicit VoyageControls(VoyageStudy& study);

private:
    void addPlan();
    void addNumber(const Column& column, double VoyagePlan::*member, void (*check)(double),
                   const QString& zero = {});
    void addStarts();
    void addData();
    void downloadData();
    void editPlan(const QString& title, const std::function<void(VoyagePlan&)>& change);

    VoyageStudy& m_study;
    Worker m_downloader;
};

} // namespace evolute
