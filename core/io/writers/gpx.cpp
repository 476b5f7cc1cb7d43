#include "core/io/writers/gpx.h"

#include "core/sailing/ocean/utc.h"
#include "core/sailing/voyage/voyage_tables.h"

#include <QXmlStreamWriter>

namespace evolute {

QByteArray gpxText(const std::vector<Voyage>& voyages, const Warnings& warnings)
{
    QByteArray text;
    QXmlStreamWriter xml(&text);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(1);
    xml.writeStartDocument();
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Evolute " EVOLUTE_VERSION);
    if (!warnings.isEmpty()) {
        xml.writeStartElement("metadata");
        xml.writeTextElement("desc", warnings.join("; "));
        xml.writeEndElement();
    }
    for (const Voyage& voyage : voyages) {
        xml.writeStartElement("trk");
        xml.writeTextElement("name", momentText(voyage.track.front().moment));
        xml.writeTextElement("desc", outcomeTitle(voyage.outcome));
        xml.writeStartElement("trkseg");
        for (const Voyage::Fix& fix : voyage.track) {
            const QString longitude = QString::number(fix.position.longitude / degree, 'f', 6);
            xml.writeStartElement("trkpt");
            xml.writeAttribute("lat", QString::number(fix.position.latitude / degree, 'f', 6));
            xml.writeAttribute("lon", longitude == "180.000000" ? '-' + longitude
                                                                : longitude); // GPX stops short of 180
            xml.writeTextElement("time", isoText(fix.moment));
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return text;
}

} // namespace evolute
