#pragma once

#include "core/digitizer/axes/axis_finder.h"
#include "core/digitizer/calibration.h"
#include "core/digitizer/tracing/line_tracing.h"
#include "ui/digitizer/scan_picture.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace evolute {

/// What the parts of the Digitizer page share: which scan and trace are at hand, what a click means, and
/// the edits that clicks make.
class ScanEditor : public QObject {
    Q_OBJECT

public:
    enum class Tool { Calibrate, Guided, ByHand, Inside, Adjust, Tangent, Whole, Ignore };

    ScanEditor(Document& document, QObject* parent);

    Document& document() const { return m_document; }
    /// Null if there is none.
    const Scan* scan() const;
    const Trace* trace() const;
    int scanIndex() const { return m_scan; }
    int traceIndex() const { return m_trace; }
    /// Null until it is decoded.
    const std::shared_ptr<const ScanPicture>& picture() const { return m_picture; }
    /// Empty until the points fix one; calibrationProblem() then says why.
    const std::optional<Calibration>& calibration() const { return m_calibration; }
    const QString& calibrationProblem() const { return m_calibrationProblem; }
    Tool tool() const { return m_tool; }
    /// The present trace's kind, or that of the next.
    Trace::Kind kind() const { return trace() ? trace()->kind : m_kind; }
    /// The tool with which a trace of that kind is best begun.
    Tool usualTool() const;
    /// The clicks that made the present trace so far.
    const Polyline2& clicks() const { return m_clicks; }
    /// The colour that is chosen, or else that of the line that was last followed.
    std::optional<InkColour> colour() const { return m_chosenColour ? m_chosenColour : m_usedColour; }
    const std::optional<InkColour>& chosenColour() const { return m_chosenColour; }
    void setColour(const std::optional<InkColour>& colour);
    /// What a click at this pixel would trace with the present tool, as a job that owns all that it uses.
    std::function<TracedLine(Warnings&)> tracing(const Vec2& pixel) const;

    /// The scan as it would be with the axes that were read from its tick labels, until they are accepted or
    /// it is calibrated otherwise.
    const std::optional<Scan>& proposal() const { return m_proposal; }
    bool isReadingAxes() const { return m_axisFinder.isBusy(); }
    void acceptProposal();

    /// The project's hull, to draw over the traced stations and profile.
    void setHull(std::shared_ptr<const Hull> hull);
    bool showsHull() const { return m_showsHull; }
    void setShowsHull(bool shows);
    const std::vector<Polyline2>& hullLines() const { return m_hullLines; }

    /// Reads an image on a worker and adds it to the project. `load` may throw Error. A user's own
    /// image is of no example ship, and so takes the place of one that is untouched.
    void addScan(const std::function<Scan()>& load, Trace::Kind kind, bool isUsers = false);
    void removeScan();
    /// Adds the same image again, to calibrate another drawing on it.
    void repeatScan();
    void turnScan();
    /// Takes the calibration of the image before this one.
    void reusePrevious();
    void ignore(const ImageRegion& region);
    void selectScan(int index);
    /// With −1, the next click begins a new trace.
    void selectTrace(int index);
    void setTool(Tool tool);
    void setKind(Trace::Kind kind);

    void edit(const QString& name, const std::function<void(Scan&)>& change, Gesture gesture = Gesture::None);
    void editTrace(const QString& name, const std::function<void(Trace&)>& change,
                   Gesture gesture = Gesture::None);
    /// Does what the tool does at this pixel. `reach` is how far off, in pixels, a click may be.
    void click(const Vec2& pixel, double reach);
    void removeTrace();

signals:
    /// Anything that this class tells.
    void changed();
    void pictureChanged();
    void axisPointAdded(int index);
    void traceAdded();
    void noted(const QString& message);

private:
    void follow();
    void followPicture();
    void proposeAxes();
    void followHull();
    void addAxisPoint(const Vec2& pixel, double reach);
    void addWholeLine(const Vec2& pixel);
    void extendTrace(const Polyline2& points, bool replacesLast, Value stroke = {});
    void addBorders(const std::vector<Polyline2>& borders);
    static Trace newTrace(const Scan& scan, Trace::Kind kind);

    Document& m_document;
    Worker m_loader;
    Worker m_decoder;
    Worker m_lineFinder;
    Worker m_axisFinder;
    int m_scan = 0;
    int m_trace = -1;
    Tool m_tool = Tool::Calibrate;
    Trace::Kind m_kind = Trace::Kind::StabilityCurve;
    Polyline2 m_clicks;
    std::optional<InkColour> m_chosenColour;
    std::optional<InkColour> m_usedColour;
    int m_shownScan = -1;
    Scan m_shown; ///< Only what its picture depends on.
    std::optional<FoundAxes> m_foundAxes;
    std::optional<Scan> m_proposal;
    std::shared_ptr<const Hull> m_hull;
    bool m_showsHull = false;
    std::vector<Polyline2> m_hullLines;
    std::shared_ptr<const ScanPicture> m_picture;
    std::optional<Calibration> m_calibration;
    QString m_calibrationProblem;
};

} // namespace evolute
