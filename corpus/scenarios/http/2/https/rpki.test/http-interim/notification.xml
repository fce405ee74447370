<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="eff0e705-ea27-4e60-ab25-e9ba30bb25d1" serial="2">
<snapshot uri="https://rpki.test/http-interim/eff0e705-ea27-4e60-ab25-e9ba30bb25d1/2/snapshot.xml" hash="04e50376c4975f4aaf2205cfaa7cddcdd17a23a2745141210d63750ae4779c21"/>
<delta serial="2" uri="https://rpki.test/http-interim/eff0e705-ea27-4e60-ab25-e9ba30bb25d1/2/delta.xml" hash="48b4955359ca6cf8d50cddf6a2ce1313ad4f47396480beb801caea5c31e5aa71"/>
</notification>
